namespace Flusion.IO.UserTables;

/// <summary>
/// Tells versions from a reporting triangle. Versions of one value are alike and seldom fall, where the cases that are
/// reported for it day by day tail off.
/// </summary>
internal static class VersionTest
{
    // A revision seldom takes more than a tenth off a value.
    private const double LeastKept = 0.9;

    // The shares of steps that keep that much. Between the two, the content shows nothing.
    private const double LeastOfVersions = 0.9;
    private const double MostOfTriangle = 0.75;

    // A triangle without zeros has many ones in a row, which say nothing. Large counts say more, so fewer steps
    // suffice.
    private const int SmallCount = 2;
    private const int FewestSteps = 10;
    private const int LargeCount = 20;
    private const int FewestLargeSteps = 3;

    /// <summary>Null if the rows could be either.</summary>
    /// <param name="value">The column of values.</param>
    /// <param name="cells">The rows of each series and date.</param>
    /// <param name="published">When each row became known.</param>
    public static bool? AreVersions(CellColumn value, RowGroups cells, RowTimes published)
    {
        var smallest = value.Cells.Any(cell => cell.Number == 0) ? 1 : SmallCount;
        var steps = 0;
        var largeSteps = 0;
        var steady = 0;
        var rises = 0;
        foreach (var rows in cells.RowsOfEach().Where(rows => rows.Length > 1))
        {
            Array.Sort(Array.ConvertAll(rows, row => published.Days[row]), rows);
            foreach (var (earlier, later) in rows.Zip(rows.Skip(1)))
            {
                var before = value[earlier].Number;
                rises += value[later].Number > before ? 1 : 0;
                if (published.Days[earlier] != published.Days[later] && before >= smallest && value[later].HasNumber)
                {
                    steps++;
                    largeSteps += before >= LargeCount ? 1 : 0;
                    steady += value[later].Number >= LeastKept * before ? 1 : 0;
                }
            }
        }

        if (steps < FewestSteps && largeSteps < FewestLargeSteps)
        {
            // In a triangle that lists its zeros, a count is mostly followed by one.
            return smallest == 1 && steady == steps && rises >= FewestLargeSteps ? true : null;
        }

        if (steady >= LeastOfVersions * steps)
        {
            return true;
        }

        return steady <= MostOfTriangle * steps && value.IsWhole ? false : null;
    }
}
