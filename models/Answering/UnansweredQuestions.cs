namespace Flusion.Models.Answering;

/// <summary>The answers for one series, and what it has none for.</summary>
/// <param name="Answers">The answers.</param>
/// <param name="Lacking">The thresholds that it has no limit for, as typed, each with the years that it has.</param>
/// <param name="IsSeasonOutOfReach">Whether its season ends after the forecast does.</param>
internal sealed record SeriesResult(
    SeriesAnswers Answers,
    IReadOnlyDictionary<string, int> Lacking,
    bool IsSeasonOutOfReach
);

/// <summary>Says which questions could not be answered as they were asked, for which series, and why.</summary>
internal sealed class UnansweredQuestions(Questions questions, Snapshot snapshot, IReadOnlyList<SeriesResult> results)
{
    public IEnumerable<Message> Warnings()
    {
        foreach (var typed in questions.Thresholds.Distinct())
        {
            var lacking = results.Where(result => result.Lacking.ContainsKey(typed)).ToList();
            if (lacking.Count > 0)
            {
                yield return NoLimit(typed, PlacesOf(lacking), lacking.Max(result => result.Lacking[typed]));
            }
        }

        if (PlacesOf(results.Where(result => result.IsSeasonOutOfReach)) is [_, ..] places)
        {
            yield return new Message("season-out-of-reach", ("places", places), ("weeks", ByWeek()));
        }

        if (questions.Samples < Inquiry.FewestDraws)
        {
            yield return new Message("few-samples", ("count", questions.Samples), ("fewest", Inquiry.FewestDraws));
        }
    }

    private static Setting ByWeek() => new("period", Period.Week);

    private List<Location> PlacesOf(IEnumerable<SeriesResult> some) =>
        [.. some.Select(result => snapshot.Geography[result.Answers.Series])];

    private Message NoLimit(string typed, List<Location> places, int mostYears)
    {
        var number = new Setting("threshold");
        (string, object?)[] Years(int needed) =>
            [("places", places), ("needed", needed), ("found", mostYears), ("number", number)];
        return Questions.KindOf(typed) switch
        {
            ThresholdKind.Column => new Message("no-limit-in-column", ("places", places), ("column", typed)),
            ThresholdKind.Usual => new Message("usual-needs-years", Years(EndemicChannel.FewestYears)),
            _ when snapshot.Round.Period != Period.Week => new Message(
                "mem-needs-weeks",
                ("period", snapshot.Round.Period),
                ("weeks", ByWeek()),
                ("usual", new Setting("threshold", Questions.Usual))
            ),
            _ => new Message("mem-needs-seasons", Years(MovingEpidemicMethod.FewestSeasons)),
        };
    }
}
