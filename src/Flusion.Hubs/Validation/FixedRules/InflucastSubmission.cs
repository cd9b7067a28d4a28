using System.Text.RegularExpressions;
using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Influcast's rules for the season in the file's name. The column <c>target</c> came in 2024/25, together with the
/// horizons -1 and 0.
/// </summary>
internal sealed partial class InflucastSubmission(string path) : FixedRulesSubmission(path)
{
    public override IReadOnlyList<string> TaskColumns =>
        HasTarget ? ["anno", "settimana", "luogo", "orizzonte", "target"] : ["anno", "settimana", "luogo", "orizzonte"];

    public override (string Type, string Id, string Value) OutputColumns => ("tipo_valore", "id_valore", "valore");

    public override bool HasValidName =>
        Name.Success && EpiCalendar.Iso.Exists(new EpiWeek(Name.Number("year"), Name.Number("week")));

    public override string ExampleName => "2024_05.csv, after the ISO year and week of the round";

    public override bool EnforcesCompleteness => false;

    public override IEnumerable<ICheck<FixedRulesSubmission>> OwnChecks =>
        [
            new RowsMatchName(("anno", Name.Groups["year"].Value), ("settimana", Name.Groups["week"].Value)),
            new ValueColNonDesc(),
        ];

    private bool HasTarget => InflucastRules.RequiresTargetColumn(Round) || Find("target") is not null;

    private DateOnly Round => EpiCalendar.Iso.WeekEnd(new EpiWeek(Name.Number("year"), Name.Number("week")));

    private Match Name => NamePattern().Match(FileName);

    public override OutputType? TypeOf(RowGroup group) => group.TypeCell == "quantile" ? OutputType.Quantile : null;

    public override ColumnType TypeOfColumn(string column) =>
        column switch
        {
            "anno" or "settimana" or "orizzonte" => ColumnType.Integer,
            "id_valore" or "valore" => ColumnType.Double,
            _ => ColumnType.Character,
        };

    public override ValueRange? RangeOf(RowGroup group) => new(0, double.PositiveInfinity, IsEnforced: false);

    public override IEnumerable<Finding> InvalidCells() =>
        [
            .. OneOf("luogo", [.. Italy.Geography.Locations.Select(place => place.Code.Value)]),
            .. OneOf("tipo_valore", "quantile"),
            .. OneOf("orizzonte", HasTarget ? ["-1", "0", "1", "2", "3", "4"] : ["1", "2", "3", "4"]),
            .. HasTarget ? InvalidTargets() : [],
            .. IdsOf(
                OutputType.Quantile,
                (_, id) => ColumnTypes.TryNumber(id, out var level) && level is > 0 and < 1,
                "A level lies strictly between 0 and 1."
            ),
        ];

    private IEnumerable<Finding> InvalidTargets()
    {
        var allowed = InflucastRules.TargetsOf(Round);
        var problem = $"is not a target of the season {EpiCalendar.Iso.SeasonOf(Round)}";
        var fix = $"In that season the hub takes {Wording.List(allowed)}.";
        return Cells("target", cell => allowed.Contains(cell) ? null : (problem, fix));
    }

    [GeneratedRegex(@"\A(?<year>[0-9]{4})_(?<week>[0-9]{2})\.csv\z")]
    private static partial Regex NamePattern();
}
