using System.Text.RegularExpressions;
using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs.Validation;

/// <summary>
/// The rules of FluSight's bin forecasts of influenza-like illness. The width of the bins changed between seasons.
/// </summary>
internal sealed partial class IliBinsSubmission(string path) : FixedRulesSubmission(path)
{
    /// <summary>CDC rescaled probabilities whose sum lay within this of 1, and discarded the others.</summary>
    private const double SumTolerance = 0.1;

    private const string BinEnd = "Bin_end_notincl";
    private const int TargetColumn = 1;
    private const int UnitColumn = 2;

    private ILookup<string?, string>? binsByTarget;

    public override IReadOnlyList<string> TaskColumns => ["Location", "Target", "Unit"];

    public override (string Type, string Id, string Value) OutputColumns => ("Type", "Bin_start_incl", "Value");

    public override IReadOnlyList<string> Columns => [.. base.Columns, BinEnd];

    public override StringComparer HeaderComparer => StringComparer.OrdinalIgnoreCase;

    public override bool HasValidName => NamePattern().IsMatch(FileName);

    public override string ExampleName => "EW05-2017-model.csv, starting with the last week of data used";

    public override IEnumerable<ICheck<FixedRulesSubmission>> OwnChecks => [new ValueColSum1(SumTolerance)];

    public override OutputType? TypeOf(RowGroup group) =>
        group.TypeCell?.ToUpperInvariant() switch
        {
            "BIN" => OutputType.Pmf,
            "POINT" => OutputType.Median,
            _ => null,
        };

    public override ColumnType TypeOfColumn(string column) => ColumnType.Character;

    // Teams may leave a point forecast out, and that of an onset may be "none".
    public override ValueRange? RangeOf(RowGroup group) =>
        TypeOf(group) == OutputType.Pmf ? new(0, 1)
        : Values[group.Rows[0]] is null or "none" ? null
        : new(0, 100);

    /// <summary>The bins that any place has for the same target.</summary>
    public override IEnumerable<string> RequiredIds(RowGroup group)
    {
        binsByTarget ??= Groups
            .Where(other => TypeOf(other) == OutputType.Pmf)
            .SelectMany(other => other.Rows.Select(row => (Target: other.Task[TargetColumn], Bin: IdOf(row) ?? "NA")))
            .Distinct()
            .ToLookup(bin => bin.Target, bin => bin.Bin);
        return TypeOf(group) == OutputType.Pmf ? binsByTarget[group.Task[TargetColumn]] : [];
    }

    public override IEnumerable<Finding> InvalidCells() =>
        [
            .. OneOf(
                "Location",
                ["US National", .. Enumerable.Range(1, 10).Select(region => $"HHS Region {region.Text()}")]
            ),
            .. OneOf(
                "Target",
                [
                    IliBinLayout.Onset,
                    IliBinLayout.PeakWeek,
                    IliBinLayout.PeakSize,
                    .. Enumerable.Range(1, 4).Select(IliBinLayout.WeekAhead),
                ]
            ),
            .. OneOf("Type", "Bin", "Point"),
            .. Groups
                .Where(group => !HeaderComparer.Equals(group.Task[UnitColumn], UnitOf(group)))
                .Select(group =>
                    At(
                        group.Rows,
                        $"{Quote(group.Task[UnitColumn])} is not the unit of {Quote(group.Task[TargetColumn])}.",
                        $"Write {UnitOf(group)}."
                    )
                ),
            .. IdsOf(
                OutputType.Pmf,
                StartsABin,
                "A bin starts at a percentage from 0 to 100, or at a week from 1 to 53; only an onset can be none."
            ),
            .. IdsOf(OutputType.Median, (_, id) => id is null, "A point has no bin: write NA."),
            .. EmptyBins(),
        ];

    [GeneratedRegex(
        @"\AEW(0?[1-9]|[1-4][0-9]|5[0-3])[-_].+\.csv\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NamePattern();

    private string UnitOf(RowGroup group) =>
        new[] { IliBinLayout.Onset, IliBinLayout.PeakWeek }.Contains(group.Task[TargetColumn], HeaderComparer)
            ? "week"
            : "percent";

    private bool StartsABin(RowGroup group, string? id) =>
        ColumnTypes.TryNumber(id, out var start)
            ? UnitOf(group) == "week"
                ? double.IsInteger(start) && start is >= 1 and <= 53
                : start is >= 0 and < 100
            : HeaderComparer.Equals(id, "none") && HeaderComparer.Equals(group.Task[TargetColumn], IliBinLayout.Onset);

    private IEnumerable<Finding> EmptyBins()
    {
        var ends = this[BinEnd];
        return Groups
            .Where(group => TypeOf(group) == OutputType.Pmf && UnitOf(group) == "percent")
            .SelectMany(group => group.Rows)
            .Where(row =>
                ColumnTypes.TryNumber(Ids[row], out var start)
                && !(ColumnTypes.TryNumber(ends[row], out var end) && end > start)
            )
            .GroupBy(row => (Start: Ids[row], End: ends[row]))
            .Select(rows =>
                At(
                    rows,
                    $"the bin that starts at {rows.Key.Start} ends at {Quote(rows.Key.End)}.",
                    "Let it end where the next one starts."
                )
            );
    }
}
