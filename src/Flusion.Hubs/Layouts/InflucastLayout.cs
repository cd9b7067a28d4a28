using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Italy's hub. A round is the newest observed ISO week, and its Sunday is the reference date.</summary>
/// <param name="hasTargetColumn">Whether files name their target, as they do from 2024/25.</param>
internal sealed class InflucastLayout(bool hasTargetColumn) : HubLayout
{
    /// <summary>The target of files that name none.</summary>
    public const string FirstTarget = "ILI";

    public override string Name => "influcast";

    public override HubCalendar Calendar => HubCalendar.Influcast;

    public override string OutputFolder => "previsioni";

    public override Geography Geography => Italy.Geography;

    public override HubWriter Writer => new InflucastWriter(hasTargetColumn);

    public override IReadOnlyList<string> Columns { get; } =
    ["anno", "settimana", "luogo", "tipo_valore", "id_valore", "orizzonte", "valore"];

    public override HubLayout FittedTo(ForecastTable table) =>
        table.Find("target") is null ? this : new InflucastLayout(hasTargetColumn: true);

    public override Forecast? Adapt(Forecast forecast) =>
        forecast is { Prediction: QuantilePrediction, Task: { Horizon: not null, OtherIds: null } } ? forecast : null;

    public override ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration)
    {
        var year = table.Ids("anno");
        var week = table.Ids("settimana");
        var place = table.Ids("luogo");
        var horizon = table.Ids("orizzonte");
        var type = table.Ids("tipo_valore");
        var level = table.Ids("id_valore");
        var target = table.FindIds("target");
        var roundAt = table.WeekEnds(year, week, Calendar.Weeks);
        var targetAt = TypedCells.Texts(target);
        var horizonAt = table.Required(horizon, table.Wholes(horizon));
        var placeAt = place.Parsed(row =>
            Geography.Find(table.Text(place, row))?.Code ?? new LocationCode(table.Text(place, row))
        );
        return new ForecastRows(
            [.. new[] { year, week, place, horizon, type, target }.OfType<IdColumn>()],
            row => new ForecastTask(
                roundAt(row),
                targetAt(row) ?? FirstTarget,
                placeAt(row),
                horizonAt(row),
                roundAt(row).AddDays(7 * horizonAt(row))
            ),
            type.Parsed(row => HubverseLayout.TypeOf(table, type, row)),
            row => level[row],
            table.Column("valore")
        );
    }
}
