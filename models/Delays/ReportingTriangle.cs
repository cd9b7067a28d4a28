namespace Flusion.Models.Delays;

/// <summary>The cases of each recent period, by how many periods later they were reported.</summary>
/// <param name="Counts">
/// By period, oldest first, and then by delay. A period has an entry for each delay so far.
/// </param>
internal sealed record ReportingTriangle(double[][] Counts)
{
    /// <summary>Rebuilds the triangle of each series from what the releases added.</summary>
    /// <param name="releases">Oldest first. Each lists the periods whose counts it changes.</param>
    /// <param name="places">The series.</param>
    /// <param name="round">Its cut-off is the end of the newest period of cases.</param>
    /// <param name="periods">How many periods to keep.</param>
    public static Dictionary<LocationCode, ReportingTriangle> Of(
        IReadOnlyList<Release> releases,
        IEnumerable<LocationCode> places,
        Round round,
        int periods
    )
    {
        var step = round.Step;
        var oldest = step.Add(round.Cutoff, 1 - periods);
        var oldestAge = step.Between(oldest, releases[^1].Date);
        var triangles = places.ToDictionary(place => place, _ => Empty(periods, oldestAge));
        foreach (var release in releases.Where(release => release.Date >= oldest))
        {
            foreach (var (place, rows) in release.Rows.Where(entry => triangles.ContainsKey(entry.Key)))
            {
                foreach (var (date, total) in rows.Where(row => row.Date >= oldest))
                {
                    var counts = triangles[place].Counts[step.Between(oldest, date)];
                    counts[step.Between(date, release.Date)] += total - counts.Sum();
                }
            }
        }

        foreach (var triangle in triangles.Values)
        {
            triangle.FillHiddenPeriods();
        }

        return triangles;
    }

    public static ReportingTriangle Sum(IReadOnlyCollection<ReportingTriangle> triangles)
    {
        var first = triangles.First().Counts;
        var sum = Empty(first.Length, first[0].Length - 1);
        foreach (var triangle in triangles)
        {
            foreach (var (counts, total) in triangle.Counts.Zip(sum.Counts))
            {
                System.Numerics.Tensors.TensorPrimitives.Add(total, counts, total);
            }
        }

        return sum;
    }

    /// <summary>The longest delay that a period's cases can have had so far.</summary>
    public int AgeOf(int period) => Counts[period].Length - 1;

    /// <summary>A period's cases that were reported with at most this delay.</summary>
    public double Reported(int period, int delay) => Math.Max(0, Counts[period].Take(delay + 1).Sum());

    public double Reported(int period) => Reported(period, AgeOf(period));

    /// <summary>A period that is masked or doubted is taken to have been reported as the one before it was.</summary>
    private void FillHiddenPeriods()
    {
        foreach (var (period, counts) in Counts.Index().Where(row => Array.Exists(row.Item, double.IsNaN)))
        {
            Counts[period] = period > 0 ? Counts[period - 1][..counts.Length] : new double[counts.Length];
        }
    }

    private static ReportingTriangle Empty(int periods, int oldestAge) =>
        new([.. Enumerable.Range(0, periods).Select(period => new double[oldestAge - period + 1])]);
}
