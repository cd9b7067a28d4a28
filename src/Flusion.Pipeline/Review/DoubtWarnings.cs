using Flusion.Models.Doubts;

namespace Flusion.Pipeline.Review;

/// <summary>Tells the user of doubtful values. The last line of each warning says how to decide otherwise.</summary>
internal static class DoubtWarnings
{
    /// <summary>With more recent cases than this, one line names the rest.</summary>
    private const int MostDescribed = 12;

    private const int MostNamed = 60;

    /// <param name="cases">The worst first.</param>
    /// <param name="geography">The places' names.</param>
    public static List<string> Of(IReadOnlyList<DoubtCase> cases, Geography geography)
    {
        var warnings = new List<string>();
        foreach (var signal in cases.GroupBy(doubt => doubt.Signal))
        {
            var recent = signal.Where(doubt => doubt.IsRecent).ToList();
            warnings.AddRange(recent.Take(MostDescribed).Select(doubt => OfOne(doubt, geography)));
            if (recent.Count > MostDescribed)
            {
                warnings.Add(OfTheRest(recent[MostDescribed..], geography));
            }

            var older = signal.Where(doubt => !doubt.IsRecent && doubt.IsReplaced).ToList();
            if (older.Count > 0)
            {
                warnings.Add(OfOlder(older, geography));
            }
        }

        return warnings;
    }

    /// <summary>For a user's table, which has no masks and no record.</summary>
    /// <param name="cases">In any order.</param>
    /// <param name="geography">The series' names.</param>
    public static List<string> OfTable(IReadOnlyList<DoubtCase> cases, Geography geography)
    {
        var told = DoubtCase.WorstFirst(cases.Where(doubt => doubt.IsRecent));
        var warnings = new List<string>();
        foreach (var doubt in told.Take(MostDescribed))
        {
            warnings.Add(doubt.IsReplaced ? OfOne(doubt, geography) : $"Review: {doubt.Describe(geography)}");
        }

        if (told.Count > MostDescribed)
        {
            warnings.Add(
                $"Review: values of {NamesOf(told[MostDescribed..], geography)} are doubtful too. "
                    + "The report marks each.\nTo use every value as reported, add --no-doubt."
            );
        }

        var older = cases.Where(doubt => !doubt.IsRecent && doubt.IsReplaced).ToList();
        if (older.Count > 0)
        {
            var count = Wording.Count(older.Sum(doubt => doubt.Values.Count), "older value");
            var names = Wording.List(older.Select(doubt => doubt.Place).Distinct().Select(geography.Describe), most: 4);
            warnings.Add($"Review: the model does not learn from {count} of {names}: likely reporting errors.");
        }

        return warnings;
    }

    private static string OfOne(DoubtCase doubt, Geography geography) =>
        $"Review: {doubt.Describe(geography)}\n{AdviceOn([doubt])}";

    private static string OfTheRest(List<DoubtCase> cases, Geography geography) =>
        $"Review: the newest {cases[0].Signal} values of {NamesOf(cases, geography)} are doubtful too; "
        + $"the release may be incomplete. The run's record lists each value.\n{AdviceOn(cases)}";

    private static string OfOlder(List<DoubtCase> cases, Geography geography)
    {
        var count = Wording.Count(cases.Sum(doubt => doubt.Values.Count), $"older {cases[0].Signal} value");
        return $"Review: the model does not learn from {count} of {NamesOf(cases, geography)}, "
            + "since reporting errors are likely. The run's record lists each value.";
    }

    private static string NamesOf(List<DoubtCase> cases, Geography geography) =>
        Wording.List(cases.Select(doubt => doubt.Place).Distinct().Select(geography.Describe), MostNamed);

    private static string AdviceOn(List<DoubtCase> cases)
    {
        if (cases.Exists(doubt => doubt.IsReplaced))
        {
            return cases is [var only]
                ? $"If the report is right, add --trust \"{only.Place}\"."
                : "If the reports are right, add --trust for each place, or --no-doubt for all.";
        }

        var masks = string.Join(", ", cases.Select(MaskOf));
        return $"To treat it as missing: review: {{mask: {{{cases[0].Signal}: [{masks}]}}}}";
    }

    private static string MaskOf(DoubtCase doubt) =>
        $"{{places: [\"{doubt.Place}\"], from: {doubt.Values[0].Date.Iso()}, to: {doubt.Values[^1].Date.Iso()}}}";
}
