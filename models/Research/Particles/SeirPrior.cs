using MathNet.Numerics.Distributions;

namespace Flusion.Models.Research.Particles;

/// <summary>What is believed about a season when only its first value has been seen.</summary>
internal sealed class SeirPrior
{
    // Standard deviations of logs: of the reproduction number's excess over 1, and of a season's size around the usual
    // one.
    private const double ReproductionSpread = 0.4;
    private const double SizeSpread = 0.5;

    // Without history, the season's total lies between these multiples of its first week's value.
    private const double LeastWeeks = 5;
    private const double MostWeeks = 2000;

    // The epidemic's least share of the first value; the rest is background.
    private const double LeastShare = 0.003;

    private const int DaysOfUsableSeason = 140;

    private readonly ParticleSeirOptions options;
    private readonly double level;
    private readonly int stepDays;

    /// <param name="options">The parameters.</param>
    /// <param name="series">The place's whole history.</param>
    /// <param name="calendar">What a season is.</param>
    /// <param name="season">The season being fitted.</param>
    /// <param name="level">Its first value, or a small one in place of zero.</param>
    public SeirPrior(ParticleSeirOptions options, TimeSeries series, EpiCalendar calendar, Season season, double level)
    {
        this.options = options;
        this.level = level;
        stepDays = series.StepDays;
        var sizes = series
            .Observed()
            .GroupBy(step => calendar.SeasonOf(step.Date), step => step.Value)
            .Where(earlier =>
                earlier.Key.StartYear < season.StartYear && earlier.Count() * stepDays >= DaysOfUsableSeason
            )
            .TakeLast(options.PastSeasons)
            .Select(Excess)
            .Where(size => size > 0);
        UsualSize = SampleQuantile.Of(sizes, 0.5);
    }

    /// <summary>The median total of earlier seasons above their quiet level; NaN without any.</summary>
    public double UsualSize { get; }

    /// <summary>The share that an epidemic infects in the end: the root of z = 1 − exp(−Rz).</summary>
    public static double FinalSize(double reproduction)
    {
        var share = 1.0;
        for (var iteration = 0; iteration < 8; iteration++)
        {
            var escaped = Math.Exp(-reproduction * share);
            share -= (share - 1 + escaped) / (1 - (reproduction * escaped));
        }

        return share;
    }

    public SeirParticle Draw(Random random)
    {
        var reproduction = 1 + LogNormal.Sample(random, Math.Log(options.ReproductionNumber - 1), ReproductionSpread);
        var total = double.IsNaN(UsualSize)
            ? level * 7 / stepDays * LogUniform(random, LeastWeeks, MostWeeks)
            : LogNormal.Sample(random, Math.Log(UsualSize), SizeSpread);
        var size = total / FinalSize(reproduction * (1 + (options.Forcing / 2)));
        var share = LogUniform(random, LeastShare, 0.95);
        var dailyOnsets = Math.Min(
            share * level / size / stepDays,
            0.2 / (options.LatentDays + options.InfectiousDays)
        );
        var exposed = dailyOnsets * options.LatentDays;
        var infectious = dailyOnsets * options.InfectiousDays;
        return new SeirParticle
        {
            Susceptible = 1 - exposed - infectious,
            Exposed = exposed,
            Infectious = infectious,
            LogReproduction = Math.Log(reproduction),
            LogSize = Math.Log(size),
            LogBackground = Math.Log((1 - share) * level),
            Expected = level,
        };
    }

    private static double LogUniform(Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());

    private static double Excess(IEnumerable<double> season)
    {
        var quiet = SampleQuantile.Of(season, 0.25);
        return season.Sum(value => Math.Max(0, value - quiet));
    }
}
