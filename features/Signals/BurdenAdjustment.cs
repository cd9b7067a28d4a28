using System.ComponentModel;

namespace Flusion.Features;

/// <summary>
/// Corrects a network's rates for the cases that it misses, which became fewer as testing spread. A season without an
/// estimate is left out.
/// </summary>
internal sealed record BurdenAdjustment
{
    private const double ResidentsPerRate = 100_000;

    [Description("The signal with an estimate of the nation's total in each season.")]
    [RefersTo("signals")]
    public required string Estimates { get; init; }

    [Description("The nation's population in each season. Other seasons use the population of the table of places.")]
    public IReadOnlyDictionary<Season, double> Population { get; init; } = new Dictionary<Season, double>();

    public Signal Apply(Signal rates, Snapshot snapshot)
    {
        var factors = Factors(rates, snapshot);
        return rates.Map(
            (_, series) =>
                series.Map(
                    (date, rate) => rate * factors.GetValueOrDefault(snapshot.Calendar.SeasonOf(date), double.NaN)
                )
        );
    }

    /// <summary>For each season, the estimated total ÷ the total that the nation's weekly rates imply.</summary>
    public IReadOnlyDictionary<Season, double> Factors(Signal rates, Snapshot snapshot)
    {
        var factors = new Dictionary<Season, double>();
        if (
            snapshot.Geography.Nation is not { } nation
            || !rates.Series.TryGetValue(nation.Code, out var nationalRates)
            || snapshot.Signals.GetValueOrDefault(Estimates)?.Series.GetValueOrDefault(nation.Code) is not { } estimates
        )
        {
            return factors;
        }

        var ratesBySeason = nationalRates
            .Observed()
            .ToLookup(week => snapshot.Calendar.SeasonOf(week.Date), week => week.Value);
        foreach (var (date, estimate) in estimates.Observed())
        {
            var season = snapshot.Calendar.SeasonOf(date);
            var reported =
                ratesBySeason[season].Sum()
                * Population.GetValueOrDefault(season, nation.Population ?? 0)
                / ResidentsPerRate;
            if (reported > 0)
            {
                factors[season] = estimate / reported;
            }
        }

        return factors;
    }
}
