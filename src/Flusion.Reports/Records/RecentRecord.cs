using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>What has changed since last week's forecast, and how the forecasts of recent weeks have done.</summary>
internal sealed class RecentRecord
{
    private const double LeastChangeWorthTelling = 0.02;

    /// <summary>Outcomes lean to one side if this share of them lie there.</summary>
    private const double OneSidedShare = 0.7;

    private readonly Outlook outlook;
    private readonly List<Revision> revisions = [];
    private readonly List<TaskScore> scores;

    /// <param name="outlook">This week's.</param>
    /// <param name="lastWeek">The same model's forecasts of the week before, if they are at hand.</param>
    /// <param name="scores">Of recent forecasts, against what is known this week.</param>
    public RecentRecord(Outlook outlook, IEnumerable<Forecast> lastWeek, IEnumerable<TaskScore> scores)
    {
        this.outlook = outlook;
        this.scores = [.. scores];
        var earlier = Outlook.QuantilesByPlace(lastWeek);
        foreach (var series in outlook.Series)
        {
            if (earlier.TryGetValue(series.Place.Code, out var own) && own.TryGetValue(outlook.Date, out var then))
            {
                var median = SeriesOutlook.QuantileOf(then, 0.5);
                revisions.Add(new Revision(series, median, own.GetValueOrDefault(series.Reported.Date)));
            }
        }
    }

    /// <summary>Null if there is nothing to tell.</summary>
    public Passage? Passage
    {
        get
        {
            List<string> lines = [.. WhatChanged(), .. HowTheyDid()];
            return lines.Count > 0 ? new Passage(ReportSection.SinceLastWeek.Title, lines) : null;
        }
    }

    public IEnumerable<ReportView> Views() =>
        [
            Changes(),
            new TrackView(ReportSection.SinceLastWeek, outlook.Quantity.Target, scores) { Note = TrackView.Reading },
        ];

    private static string Percent(double share) => share.Text("0%");

    private IEnumerable<string> WhatChanged()
    {
        if (revisions.Find(revision => revision.Now == outlook.Lead) is not { } lead)
        {
            yield break;
        }

        var quantity = outlook.Quantity;
        var subject = $"The forecast for {lead.Now.Place.Name} {quantity.Period.During(outlook.Date)}";
        var direction = lead.Now.Median > lead.MedianThen ? "risen" : "fallen";
        var then = quantity.About(lead.MedianThen);
        var now = quantity.About(lead.Now.Median);
        yield return then == now || Math.Abs(lead.Change) < LeastChangeWorthTelling
            ? $"{subject} has hardly changed."
            : $"{subject} has {direction} from {then} to {now}.";
    }

    private IEnumerable<string> HowTheyDid()
    {
        var checkable = scores.FindAll(score => score.Covers(0.95) is not null && score.Covers(0.5) is not null);
        if (checkable.Count == 0)
        {
            yield break;
        }

        double ShareOf(Predicate<TaskScore> test) => (double)checkable.FindAll(test).Count / checkable.Count;
        var weeks = checkable.DistinctBy(score => score.Task.ReferenceDate).Count();
        var from = weeks == 1 ? "one earlier week" : $"{weeks.Text()} earlier weeks";
        yield return $"Of {Wording.Count(checkable.Count, "forecast")} from {from} that can now be checked, "
            + $"{Percent(ShareOf(score => score.Covers(0.95) == true))} held the outcome in their 95% range, "
            + $"and {Percent(ShareOf(score => score.Covers(0.5) == true))} in their 50% range.";

        var tooLow = ShareOf(score => score.Outcome.Value > score.Quantiles!.At(0.5));
        var tooHigh = ShareOf(score => score.Outcome.Value < score.Quantiles!.At(0.5));
        if (Math.Max(tooLow, tooHigh) >= OneSidedShare)
        {
            var side = tooLow > tooHigh ? "low" : "high";
            yield return $"The median was too {side} in {Percent(Math.Max(tooLow, tooHigh))} of them.";
        }
    }

    private TableView Changes()
    {
        var quantity = outlook.Quantity;
        var date = quantity.Period.Brief(outlook.Date);
        var data = ResultTable.Of(
            revisions.OrderByDescending(revision => revision.Now.IsTotal).ThenByDescending(Surprise).ToList(),
            ("place", revision => revision.Now.Place.Name),
            ("expected_newest", revision => revision.NewestThen?.At(0.5)),
            ("reported_newest", revision => revision.Now.Reported.Value),
            ("outcome", revision => revision.Outcome),
            ("median_last_week", revision => revision.MedianThen),
            ("median_now", revision => revision.Now.Median),
            ("change", revision => revision.Change)
        );
        var value = new Field("", "")
        {
            Percent = quantity.Unit == SignalUnit.Proportion,
            Decimals = quantity.IsCount ? 0 : 2,
        };
        return new TableView(ReportSection.SinceLastWeek, "What changed", data)
        {
            Note = $"{quantity.Name}: last week's forecast beside what came in, and beside this week's forecast.",
            Fields =
            [
                new("place", "Place"),
                value with
                {
                    Column = "expected_newest",
                    Title = "Newest week, as forecast",
                },
                value with
                {
                    Column = "reported_newest",
                    Title = "As reported",
                },
                new("outcome", "Against the 95% range"),
                value with
                {
                    Column = "median_last_week",
                    Title = $"{date}, as forecast last week",
                },
                value with
                {
                    Column = "median_now",
                    Title = "As forecast now",
                },
                new("change", "Change")
                {
                    Percent = true,
                    Signed = true,
                    Decimals = 0,
                    Reference = 0,
                },
            ],
            Shortened = true,
        };
    }

    // Among counts, the same ratio means more where they are large.
    private double Surprise(Revision revision)
    {
        var then = revision.MedianThen;
        var now = revision.Now.Median;
        var scale = outlook.Quantity.IsCount ? now + then + (2 * SeriesOutlook.SmallCount) : now + then;
        return scale > 0 ? Math.Abs(now - then) / scale : 0;
    }

    /// <summary>A place's forecast now, beside last week's for the same date and for the week now reported.</summary>
    private sealed record Revision(SeriesOutlook Now, double MedianThen, QuantilePrediction? NewestThen)
    {
        public double Change => MedianThen > 0 ? (Now.Median / MedianThen) - 1 : double.NaN;

        public string? Outcome
        {
            get
            {
                if (Now.Doubt is not null || NewestThen is null)
                {
                    return Now.Doubt is null ? null : "Report in doubt";
                }

                if (Now.Reported.Value > SeriesOutlook.QuantileOf(NewestThen, 0.975))
                {
                    return "Above";
                }

                return Now.Reported.Value < SeriesOutlook.QuantileOf(NewestThen, 0.025) ? "Below" : "Inside";
            }
        }
    }
}
