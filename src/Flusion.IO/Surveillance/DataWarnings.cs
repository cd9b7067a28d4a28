namespace Flusion.IO.Surveillance;

/// <summary>
/// What the user should know about a data folder's files: those that were skipped, and releases that seem incomplete.
/// </summary>
internal static class DataWarnings
{
    private const int MostSkipWarnings = 20;

    public static List<string> Of(IReadOnlyList<FileReleases> files, string root)
    {
        // Other layouts spread one download over several files, and other folders may hold other places.
        var comparable = files
            .SelectMany(file => file.Releases)
            .Where(found => found.Layout is PlainLayout or NhsnLayout or NsspLayout)
            .GroupBy(found => (found.Signal, Path.GetDirectoryName(found.Release.Source.Path)), found => found.Release);
        var shrunk = comparable.SelectMany(releases => Shrinking(releases, root));
        return [.. OfFiles(files), .. shrunk.Distinct()];
    }

    /// <summary>What was said of each file by itself.</summary>
    public static IEnumerable<string> OfFiles(IReadOnlyList<FileReleases> files) =>
        [
            .. Shortened([.. files.SelectMany(file => file.Skipped)]),
            .. files.SelectMany(file => file.Warnings).Distinct(),
        ];

    /// <summary>One line for each fault, up to a number that people will still read.</summary>
    public static IEnumerable<string> OfFaults(IEnumerable<FaultyRelease> faults)
    {
        var problems = faults.Select(faulty => faulty.Fault.Problem).Distinct().ToList();
        foreach (var problem in problems.Take(MostSkipWarnings))
        {
            yield return $"{problem} That release is left out.";
        }

        if (problems.Count > MostSkipWarnings)
        {
            yield return $"{Wording.Count(problems.Count - MostSkipWarnings, "more faulty release")} left out.";
        }
    }

    private static IEnumerable<string> Shrinking(IEnumerable<Release> releases, string root)
    {
        var ordered = releases.OrderBy(release => release.Date).ToList();
        foreach (var (before, release) in ordered.Zip(ordered.Skip(1)))
        {
            if (release.Date > before.Date && 2 * release.Rows.Count < before.Rows.Count)
            {
                yield return $"{Path.Combine(root, release.Source.Path)}: "
                    + $"only {Wording.Count(release.Rows.Count, "place")} found in the release of "
                    + $"{release.Date.Iso()}, after {before.Rows.Count.Text()} in the one before.";
            }
        }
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
