namespace Flusion.Reports;

/// <summary>How the chances of passing thresholds, and the dates of peaks, have moved since the last run.</summary>
internal sealed class AnswerChanges
{
    /// <summary>A chance that moves by less is within the noise of one more value.</summary>
    private const double LeastChangeOfChance = 0.05;

    private readonly Period period;
    private readonly List<ChanceChange> chances = [];
    private readonly List<PeakChange> peaks = [];

    public AnswerChanges(ForecastReport report)
    {
        period = report.Main.Quantity.Period;
        var earlier = report.Earlier.Answers.ToDictionary(answer => answer.Series);
        foreach (var now in report.Answers.Series.Where(answers => earlier.ContainsKey(answers.Series)))
        {
            var place = report.Geography[now.Series];
            var then = earlier[now.Series];
            foreach (var passing in now.Thresholds)
            {
                if (then.Chances.TryGetValue(passing.Threshold.Name, out var chance))
                {
                    chances.Add(new ChanceChange(place, passing.Threshold.Label, chance, passing.Overall));
                }
            }

            if (then.Peak is { } date && now.Peak?.Estimate is { } peak)
            {
                peaks.Add(new PeakChange(place, date, peak.Date));
            }
        }

        chances = [.. chances.OrderByDescending(change => Math.Abs(change.Now - change.Then))];
    }

    /// <summary>The chance and the peak that moved most.</summary>
    public IEnumerable<Message> Sentences()
    {
        if (chances is [var chance, ..])
        {
            yield return Math.Abs(chance.Now - chance.Then) < LeastChangeOfChance
                ? new Message("page-chances-unchanged")
                : new Message(
                    "page-chance-moved",
                    ("place", chance.Place),
                    ("threshold", chance.Threshold),
                    ("then", Chances.InWords(chance.Then)),
                    ("now", Chances.InWords(chance.Now))
                );
        }

        if (peaks.MaxBy(change => Math.Abs(change.Now.DayNumber - change.Then.DayNumber)) is { } peak)
        {
            (string, object?)[] dates = [("then", period.Full(peak.Then)), ("now", period.Full(peak.Now))];
            yield return peak.Now == peak.Then
                ? new Message("page-peaks-unchanged")
                : new Message("page-peak-moved", [("place", peak.Place), .. dates]);
        }
    }

    public TableView Table(ReportSection section, PageTerms terms)
    {
        var data = ResultTable.Of(
            chances,
            ("series", change => change.Place.Name),
            ("threshold", change => change.Threshold),
            ("chance_then", change => change.Then),
            ("chance_now", change => change.Now)
        );
        return new TableView(section, new Message("page-chances-changed"), data)
        {
            Note = new Message("page-chances-changed.note"),
            Fields =
            [
                new("series", terms.Heading),
                new("threshold", new Message("page-threshold")),
                new("chance_then", new Message("page-chance-then")) { IsChance = true },
                new("chance_now", new Message("page-chance-now")) { IsChance = true },
            ],
            Shortened = true,
            HalfWidth = true,
        };
    }

    private sealed record ChanceChange(Location Place, Message Threshold, double Then, double Now);

    private sealed record PeakChange(Location Place, DateOnly Then, DateOnly Now);
}
