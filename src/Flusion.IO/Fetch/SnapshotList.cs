using System.ComponentModel;

namespace Flusion.IO.Fetch;

/// <summary>Target data that a hub keeps as one file for each week of publication.</summary>
internal sealed record SnapshotList : ICheckedOptions
{
    private const string DayMark = "{date}";

    [Description("The day of the oldest snapshot. The others follow at whole weeks, and some may be missing.")]
    public required DateOnly First { get; init; }

    [Description("Paths in which {date} stands for a snapshot's day. A forecast needs the first of them.")]
    public required IReadOnlyList<string> Files { get; init; }

    [Description(
        "The path of a table with the hub's newest data. When the hub pauses, its dates show where the snapshots end."
    )]
    public string? Latest { get; init; }

    public static string PathOf(string pattern, DateOnly day) =>
        pattern.Replace(DayMark, day.Iso(), StringComparison.Ordinal);

    /// <summary>The days that may have a snapshot, from the newest back to the first.</summary>
    public IEnumerable<DateOnly> DaysBackFrom(DateOnly lastDay)
    {
        var weeks = (int)Math.Floor((lastDay.DayNumber - First.DayNumber) / 7.0);
        for (var week = weeks; week >= 0; week--)
        {
            yield return First.AddDays(7 * week);
        }
    }

    public IEnumerable<OptionProblem> Check()
    {
        if (Files.Count == 0 || !Files.All(path => path.Contains(DayMark, StringComparison.Ordinal)))
        {
            return
            [
                new(
                    nameof(Files),
                    $"snapshots need at least one path, and {DayMark} in each.",
                    $"Give one such as \"target-data/snapshots/{DayMark}-cases.csv\"."
                ),
            ];
        }

        var ofFiles = FetchList.PathProblems(nameof(Files), Files.Select(pattern => PathOf(pattern, First)));
        return ofFiles.Concat(FetchList.PathProblems(nameof(Latest), Latest is null ? [] : [Latest]));
    }
}
