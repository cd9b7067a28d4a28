namespace Flusion.Hubs.Validation;

/// <summary>The values that a prediction may have.</summary>
/// <param name="Minimum">The lowest, inclusive.</param>
/// <param name="Maximum">The highest, inclusive.</param>
/// <param name="IsWhole">Whether fractions are refused.</param>
/// <param name="IsEnforced">False where the hub does not look at the bounds.</param>
internal readonly record struct ValueRange(
    double Minimum,
    double Maximum,
    bool IsWhole = false,
    bool IsEnforced = true
);

/// <param name="rangeOf">The range of a group's values; null if anything goes.</param>
internal sealed class ValueColValid<TFile>(Func<TFile, RowGroup, ValueRange?> rangeOf)
    : Check<TFile>("value_col_valid", "Every value is a number of the right type and range.")
    where TFile : SubmittedFile
{
    protected override IEnumerable<Finding> Inspect(TFile file)
    {
        var faults = new List<(int Row, (string? Type, string Problem, string Fix, bool IsAdvice) Kind)>();
        foreach (var group in file.Groups)
        {
            var range = rangeOf(file, group);
            foreach (var row in range is null ? [] : group.Rows)
            {
                var value = file.ValueOf(row);
                if (FaultOf(value, range.GetValueOrDefault()) is var (problem, fix))
                {
                    faults.Add(
                        (row, (group.TypeCell, problem, fix, double.IsFinite(value) && range is { IsEnforced: false }))
                    );
                }
            }
        }

        foreach (var rows in faults.GroupBy(fault => fault.Kind, fault => fault.Row))
        {
            var values = Wording.List(rows.Select(row => file.Values[row] ?? "NA").Distinct(), 3);
            yield return file.At(rows, $"a {rows.Key.Type} value {rows.Key.Problem}: {values}.", rows.Key.Fix) with
            {
                IsAdvice = rows.Key.IsAdvice,
            };
        }
    }

    private static (string Problem, string Fix)? FaultOf(double value, ValueRange range) =>
        value switch
        {
            _ when !double.IsFinite(value) => (
                "is missing or not a finite number",
                "Give a number, or leave the whole forecast out."
            ),
            _ when value < range.Minimum => (
                $"is below {range.Minimum.Text()}",
                $"Raise it to {range.Minimum.Text()} at least."
            ),
            _ when value > range.Maximum => (
                $"is above {range.Maximum.Text()}",
                $"Check its unit; the most allowed is {range.Maximum.Text()}."
            ),
            _ when range.IsWhole && !double.IsInteger(value) => ("is not a whole number", "Round it."),
            _ => null,
        };
}
