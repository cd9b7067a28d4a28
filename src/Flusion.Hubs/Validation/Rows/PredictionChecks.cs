namespace Flusion.Hubs.Validation;

internal sealed class RowsUnique() : Check<SubmittedFile>("rows_unique", "No two rows are about the same thing.")
{
    protected override IEnumerable<Finding> Inspect(SubmittedFile file)
    {
        var seen = new HashSet<string?>();
        foreach (var group in file.Groups)
        {
            seen.Clear();
            if (!group.Rows.TrueForAll(row => seen.Add(file.IdOf(row))))
            {
                var repeats = group.Rows.GroupBy(file.IdOf).Where(rows => rows.Count() > 1).ToList();
                yield return file.At(
                    repeats.SelectMany(rows => rows),
                    $"{group.TypeCell} {Wording.List(repeats.Select(rows => rows.Key ?? "NA"), 3)} of "
                        + $"{file.Describe(group.Task)} is given more than once.",
                    "Keep one row for each."
                );
            }
        }
    }
}

internal sealed class ValueColNonDesc()
    : Check<SubmittedFile>("value_col_non_desc", "Quantiles and cumulative probabilities never fall.")
{
    protected override string? WhySkipped(SubmittedFile file) =>
        Ordered(file).Any() ? null : "The file has no quantiles or cumulative probabilities.";

    protected override IEnumerable<Finding> Inspect(SubmittedFile file)
    {
        foreach (var group in Ordered(file))
        {
            // Sorting repeats by value leaves them to rows_unique.
            var rows = group
                .Rows.Where(row => !double.IsNaN(file.ValueOf(row)))
                .OrderBy(row => file.PositionOf(group, row))
                .ThenBy(file.ValueOf)
                .ToList();
            var falls = rows.Zip(rows.Skip(1), (before, after) => (Before: before, After: after))
                .Where(step => file.ValueOf(step.After) < file.ValueOf(step.Before))
                .ToList();
            if (falls is [var (before, after), ..])
            {
                yield return file.At(
                    falls.Select(fall => fall.After),
                    $"the value falls from {file.Values[before]} at {file.IdOf(before)} to {file.Values[after]} "
                        + $"at {file.IdOf(after)} "
                        + $"for {file.Describe(group.Task)}.",
                    "Sort each forecast's values after any rounding."
                );
            }
        }
    }

    private static IEnumerable<RowGroup> Ordered(SubmittedFile file) =>
        file.Groups.Where(group => file.TypeOf(group) is OutputType.Quantile or OutputType.Cdf);
}

/// <param name="tolerance">How far a sum may lie from 1.</param>
internal sealed class ValueColSum1(double tolerance)
    : Check<SubmittedFile>("value_col_sum1", "The probabilities of each forecast sum to 1.")
{
    /// <summary>The tolerance of R's <c>all.equal</c>.</summary>
    public const double HubverseTolerance = 1.5e-8;

    protected override string? WhySkipped(SubmittedFile file) =>
        Pmfs(file).Any() ? null : "The file has no probabilities of categories.";

    // A NaN sum is left to value_col_valid, which names the cell.
    protected override IEnumerable<Finding> Inspect(SubmittedFile file) =>
        Pmfs(file)
            .Select(group => (Group: group, Sum: group.Rows.Sum(file.ValueOf)))
            .Where(pmf => Math.Abs(pmf.Sum - 1) > tolerance)
            .Select(pmf =>
                file.At(
                    pmf.Group.Rows,
                    $"the probabilities of {file.Describe(pmf.Group.Task)} sum to {pmf.Sum.Text("G12")}.",
                    $"Divide them by their sum, and write enough digits to stay within {tolerance.Text("G2")} of 1."
                )
            );

    private static IEnumerable<RowGroup> Pmfs(SubmittedFile file) =>
        file.Groups.Where(group => file.TypeOf(group) == OutputType.Pmf);
}
