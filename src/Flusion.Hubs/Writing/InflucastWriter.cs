using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Writes <c>previsioni/team-model/2023_46.csv</c>, named after the ISO week of the reference date.</summary>
/// <param name="TargetColumn">
/// Whether to add <c>target</c> to every file. Rounds from 2024/25 on, and those with several targets, always get it.
/// </param>
internal sealed record InflucastWriter(bool TargetColumn = false) : HubWriter
{
    private static readonly string[] Header = [.. HubLayout.Influcast.Columns, "target"];

    public override string PathOf(string hubFolder, ModelName model, DateOnly referenceDate) =>
        Path.Combine(
            hubFolder,
            HubLayout.Influcast.OutputFolder,
            model.Id,
            $"{EpiCalendar.Iso.WeekOf(referenceDate).RoundName()}.csv"
        );

    protected override void WriteRound(Stream stream, IReadOnlyList<Forecast> forecasts)
    {
        var first = forecasts[0].Task;
        var withTarget =
            TargetColumn
            || InflucastRules.RequiresTargetColumn(first.ReferenceDate)
            || forecasts.Any(forecast => forecast.Task.Target != first.Target);
        var width = withTarget ? Header.Length : Header.Length - 1;
        HubCsv.Write(stream, Header[..width], forecasts.SelectMany(RowsOf).Select(row => row[..width]));
    }

    private static IEnumerable<string[]> RowsOf(Forecast forecast)
    {
        if (
            forecast
            is not { Prediction: QuantilePrediction quantiles, Task: { Horizon: { } horizon, OtherIds: null } task }
        )
        {
            throw new InputException(
                $"The Influcast layout cannot hold the {forecast.Prediction.Type.Name()} forecasts of "
                    + $"\"{forecast.Task.Target}\".",
                "It has only quantiles by place and horizon; choose such a target, or write the hubverse layout."
            );
        }

        var week = EpiCalendar.Iso.WeekOf(task.ReferenceDate);
        return quantiles.Values.Select(
            (value, index) =>
                new[]
                {
                    week.Year.Text(),
                    week.Week.Text(),
                    task.Location.Value,
                    "quantile",
                    quantiles.IdAt(index),
                    horizon.Text(),
                    value.Text(),
                    task.Target,
                }
        );
    }
}
