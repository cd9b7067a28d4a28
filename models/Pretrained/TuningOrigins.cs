using MathNet.Numerics;

namespace Flusion.Models.Pretrained;

/// <summary>Some series of a panel at one origin, and how much their examples count.</summary>
internal sealed record TuningOrigin(SeriesPanel Panel, int Origin, float Weight);

/// <summary>Chooses the parts of a snapshot's past on which networks are tuned.</summary>
internal sealed class TuningOrigins(TuningOptions options)
{
    private const int PlacesPerOrigin = 20;
    private const double OtherTimesOfYear = 0.15;

    /// <summary>
    /// Draws origins in proportion to their importance. One that is sure to be drawn gets a higher weight.
    /// </summary>
    public List<TuningOrigin> Draw(SeriesPanel own, IReadOnlyList<SeriesPanel> related, Random random)
    {
        var today = own.DateAt(own.Length - 1);
        var candidates = related
            .SelectMany(panel => OriginsOf(panel, today, 1))
            .Concat(OriginsOf(own, today, options.OwnWeight))
            .ToList();
        var rows = Math.Min(options.Rows, candidates.Sum(candidate => candidate.Places));
        var rate = rows / candidates.Sum(candidate => candidate.Importance * candidate.Places);
        var chosen = candidates.FindAll(candidate => random.NextDouble() < candidate.Importance * rate);

        var origins = new List<TuningOrigin>();
        foreach (var (panel, origin, places, importance) in chosen)
        {
            // A new sample of a large panel's series at each origin lets all of them be learnt from.
            var present = panel.Series.Where(series => !float.IsNaN(series[origin])).ToList();
            var sample = panel with { Series = [.. present.SelectCombination(places, random)] };
            origins.Add(new TuningOrigin(sample, origin, (float)Math.Max(1, importance * rate)));
        }

        return origins;
    }

    private IEnumerable<Candidate> OriginsOf(SeriesPanel panel, DateOnly today, double weight)
    {
        for (var origin = 0; origin < panel.Length - 1; origin++)
        {
            var places = PlacesAt(panel, origin);
            var days = today.DayNumber - panel.DateAt(origin).DayNumber;
            var recency = Math.Pow(0.5, days / (options.HalfLife * SeriesPanel.DaysPerYear));
            var weeksAway = Math.IEEERemainder(days, SeriesPanel.DaysPerYear) / 7;
            var timeOfYear = Math.Max(OtherTimesOfYear, Math.Exp(-Math.Pow(weeksAway / options.FocusWeeks, 2) / 2));
            if (places > 0)
            {
                yield return new Candidate(panel, origin, places, weight * recency * timeOfYear);
            }
        }
    }

    private static int PlacesAt(SeriesPanel panel, int origin) =>
        panel.Series.Where(series => !float.IsNaN(series[origin])).Take(PlacesPerOrigin).Count();

    private sealed record Candidate(SeriesPanel Panel, int Origin, int Places, double Importance);
}
