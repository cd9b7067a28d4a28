using MathNet.Numerics;

namespace Flusion.Models.Pretrained;

/// <summary>How examples are drawn from a snapshot's past.</summary>
/// <param name="Rows">About the most examples to draw.</param>
/// <param name="HalfLife">The age, in years, at which an example counts half as much as the newest.</param>
/// <param name="FocusWeeks">The standard deviation of a bell-shaped weight around this time of year.</param>
/// <param name="OwnWeight">The weight of the signal being forecast, where a related one has 1.</param>
internal sealed record SnapshotExamples(int Rows, double HalfLife, double FocusWeeks, double OwnWeight = 1)
{
    private const int PlacesPerOrigin = 20;
    private const double OtherTimesOfYear = 0.15;

    /// <summary>
    /// Draws origins in proportion to their importance. One that is sure to be drawn gets a higher weight.
    /// </summary>
    public Examples Draw(SeriesPanel own, IReadOnlyList<SeriesPanel> related, Random random)
    {
        var today = own.DateAt(own.Length - 1);
        var candidates = related
            .SelectMany(panel => OriginsOf(panel, today, 1))
            .Concat(OriginsOf(own, today, OwnWeight))
            .ToList();
        var rows = Math.Min(Rows, candidates.Sum(candidate => candidate.Places));
        var rate = rows / candidates.Sum(candidate => candidate.Importance * candidate.Places);
        var chosen = candidates.FindAll(candidate => random.NextDouble() < candidate.Importance * rate);

        var examples = new Examples(chosen.Sum(candidate => candidate.Places), OriginInputs.Width);
        var inputs = new OriginInputs();
        foreach (var (panel, origin, places, importance) in chosen)
        {
            // A new sample of a large panel's series at each origin lets all of them be learnt from.
            var present = panel.Series.Where(series => !float.IsNaN(series[origin])).ToList();
            inputs.MoveTo(panel with { Series = [.. present.SelectCombination(places, random)] }, origin);
            foreach (var series in inputs.SeriesInMean)
            {
                inputs.AddExample(series, examples, weight: (float)Math.Max(1, importance * rate));
            }
        }

        return examples;
    }

    private IEnumerable<Candidate> OriginsOf(SeriesPanel panel, DateOnly today, double weight)
    {
        for (var origin = 0; origin < panel.Length - 1; origin++)
        {
            var places = PlacesAt(panel, origin);
            var days = today.DayNumber - panel.DateAt(origin).DayNumber;
            var recency = Math.Pow(0.5, days / (HalfLife * SeriesPanel.DaysPerYear));
            var weeksAway = Math.IEEERemainder(days, SeriesPanel.DaysPerYear) / 7;
            var timeOfYear = Math.Max(OtherTimesOfYear, Math.Exp(-Math.Pow(weeksAway / FocusWeeks, 2) / 2));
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
