namespace Flusion.IO.Surveillance;

/// <summary>
/// What the user should know about a data folder's files: those that were skipped, and releases that seem incomplete.
/// </summary>
internal static class DataWarnings
{
    private const int MostSkipWarnings = 20;

    public static List<string> Of(IReadOnlyList<FileReleases> files, string root)
    {
        // Other layouts spread one download over several files, each with some of the places.
        var shrunk = files
            .SelectMany(file => file.Releases)
            .GroupBy(found => found.Signal)
            .SelectMany(signal =>
                Shrinking(
                    signal
                        .Where(found => found.Layout is PlainLayout or NhsnLayout or NsspLayout)
                        .Select(found => found.Release),
                    root
                )
            );
        return
        [
            .. Shortened([.. files.SelectMany(file => file.Skipped)]),
            .. files.SelectMany(file => file.Warnings).Concat(shrunk).Distinct(),
        ];
    }

    private static IEnumerable<string> Shrinking(IEnumerable<Release> releases, string root)
    {
        var ordered = releases.OrderBy(release => release.Date).ToList();
        return ordered
            .Zip(ordered.Skip(1))
            .Where(pair => pair.Second.Date > pair.First.Date && 2 * pair.Second.Rows.Count < pair.First.Rows.Count)
            .Select(pair =>
                $"{Path.Combine(root, pair.Second.Source.Path)}: "
                + $"only {Wording.Count(pair.Second.Rows.Count, "place")} found in the release of "
                + $"{pair.Second.Date.Iso()}, after {pair.First.Rows.Count.Text()} in the one before."
            );
    }

    private static IEnumerable<string> Shortened(List<string> warnings) =>
        warnings.Count <= MostSkipWarnings
            ? warnings
            : warnings
                .Take(MostSkipWarnings)
                .Append(
                    $"{Wording.Count(warnings.Count - MostSkipWarnings, "more file")} skipped. "
                        + "The key \"skip\" under data: in the configuration silences these warnings."
                );
}
