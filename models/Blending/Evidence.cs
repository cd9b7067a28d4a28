using Flusion.Features;

namespace Flusion.Models.Blending;

/// <summary>How much a snapshot has to learn from, in the weekly series of a signal and of those related to it.</summary>
/// <param name="Years">The weeks in which any of them has a value, in years.</param>
/// <param name="Values">The values of all of them.</param>
internal sealed record Evidence(double Years, long Values)
{
    private const int DaysPerWeek = 7;
    private const double WeeksPerYear = 365.25 / DaysPerWeek;

    public static Evidence Of(Snapshot snapshot, string signal, FeatureCatalog catalog)
    {
        if (snapshot.Round.StepDays != DaysPerWeek)
        {
            return new Evidence(0, 0);
        }

        var weeks = new HashSet<int>();
        var values = 0L;
        foreach (var name in catalog.RecipeOf(signal).RelatedAndBroader.Prepend(signal).Distinct())
        {
            var allSeries = catalog.RecipeOf(name).Adjust(name, snapshot)?.Series.Values ?? [];
            foreach (var series in allSeries.Where(series => series.StepDays == DaysPerWeek))
            {
                var firstWeek = series.Start.DayNumber / DaysPerWeek;
                for (var index = 0; index < series.Count; index++)
                {
                    if (!double.IsNaN(series[index]))
                    {
                        weeks.Add(firstWeek + index);
                        values++;
                    }
                }
            }
        }

        return new Evidence(weeks.Count / WeeksPerYear, values);
    }
}
