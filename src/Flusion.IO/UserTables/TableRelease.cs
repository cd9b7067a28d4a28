namespace Flusion.IO.UserTables;

/// <summary>A value as one release gives it. NaN takes back an earlier value.</summary>
/// <param name="Series">The index in <see cref="UserTable.Series"/>.</param>
/// <param name="Period">The index in the table's timeline.</param>
/// <param name="Value">The whole value of the period, and not its change.</param>
internal readonly record struct ListedValue(int Series, int Period, double Value);

/// <summary>
/// What became known on one day: an export, the rows of one version, or the cases that a list had by then. A value
/// that it does not list stays as the release before gave it.
/// </summary>
/// <param name="Source">The file that it came from.</param>
/// <param name="PublishedOn">The day of publication. For a list of cases, the day after its newest reports.</param>
/// <param name="Values">In order of series, and then of period.</param>
internal sealed record TableRelease(InputFile Source, DateOnly PublishedOn, IReadOnlyList<ListedValue> Values)
{
    /// <summary>The same release as the models take it.</summary>
    /// <param name="series">The table's series.</param>
    /// <param name="dateOf">The date of each period, from its index.</param>
    public Release ToRelease(IReadOnlyList<UserSeries> series, Func<int, DateOnly> dateOf)
    {
        var rows = new Dictionary<LocationCode, Observation[]>();
        foreach (var listed in Values.GroupBy(value => value.Series))
        {
            rows[series[listed.Key].Code] =
            [
                .. listed.Select(each => new Observation(dateOf(each.Period), each.Value)),
            ];
        }

        return new Release(Source, rows) { PublishedOn = PublishedOn };
    }
}
