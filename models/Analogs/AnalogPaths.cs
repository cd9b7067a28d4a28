using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Analogs;

/// <summary>
/// Draws weeks of past seasons that resemble the present one, and continues as they did. No analog matches exactly, so
/// a ridge regression among those drawn corrects each for the difference (the regression adjustment of approximate
/// Bayesian computation).
/// </summary>
/// <param name="options">The settings.</param>
/// <param name="present">The season under way.</param>
/// <param name="week">Its newest week with a value.</param>
/// <param name="compareLevels">Whether the present curve's scale means the same as the analogs'.</param>
internal sealed class AnalogPaths(AnalogOptions options, FilteredSeason present, int week, bool compareLevels)
{
    // These settings were chosen by backtests of FluSight's seasons 2023/24 and 2024/25. The first three are the
    // differences that count as one unit of distance, on the log scale.
    private const double LevelUnit = 0.65;
    private const double GrowthUnit = 0.13;
    private const double BelowPeakUnit = 0.5;

    private const int Predictors = 7;
    private const double Ridge = 0.08;

    /// <summary>The analogs keep part of their own noise, so only part of the present series' is added.</summary>
    private const double AddedNoiseShare = 0.7;

    /// <summary>No path rises above this many times the higher of a typical peak and this season's so far.</summary>
    private const double Ceiling = 10;

    private readonly CurveState now = present.StateAt(week)
        ?? throw new ArgumentException("The week has no value.", nameof(week));

    /// <summary>
    /// Published values by step and path, in random order of paths; null if no analog has data at this time of year.
    /// </summary>
    public double[][]? Simulate(IReadOnlyList<Analog> analogs, int steps, int count, Random random)
    {
        if (Draw(analogs, count, random) is not { } drawn)
        {
            return null;
        }

        var differences = Array.ConvertAll(drawn, DifferencesFrom);
        var regression = Regression(differences);
        var highest = Math.Log(Ceiling) + Math.Max(0, now.Level + now.BelowPeak);
        var paths = new double[steps][];
        for (var step = 0; step < steps; step++)
        {
            var changes = Array.ConvertAll(drawn, match =>
                match.Curve.CourseAt(match.Week + step + 1) - match.State.Level
            );
            Adjust(changes, differences, regression.Multiply(Vector<double>.Build.Dense(changes)).ToArray());
            var mean = changes.Average();
            paths[step] = Array.ConvertAll(changes, change =>
            {
                var level = Math.Min(highest, now.Level + mean + (options.Widening * (change - mean)));
                var noise = Math.Sqrt(AddedNoiseShare * present.Scale.NoiseVariance(CurveScale.ShareOf(level)));
                return present.Scale.Invert(level + Normal.Sample(random, 0, Math.Min(1, noise)));
            });
        }

        return paths;
    }

    /// <summary>The matrix that turns outcomes into the slopes of a ridge regression with a free intercept.</summary>
    private static Matrix<double> Regression(double[][] differences)
    {
        var design = Matrix<double>.Build.DenseOfColumnArrays(differences);
        var means = design.RowSums() / differences.Length;
        design.MapIndexedInplace((predictor, _, value) => value - means[predictor]);
        var penalty = Matrix<double>.Build.DenseIdentity(Predictors) * Ridge * differences.Length;
        return (design.TransposeAndMultiply(design) + penalty).Cholesky().Solve(design);
    }

    private static void Adjust(double[] changes, double[][] differences, double[] slopes)
    {
        for (var path = 0; path < changes.Length; path++)
        {
            for (var predictor = 0; predictor < Predictors; predictor++)
            {
                changes[path] -= slopes[predictor] * differences[path][predictor];
            }
        }
    }

    // Systematic resampling, which follows the weights more closely than independent draws do.
    private Match[]? Draw(IReadOnlyList<Analog> analogs, int count, Random random)
    {
        var reach = (int)Math.Ceiling(2 * options.WeekSpread);
        var candidates = new List<Match>(analogs.Count * ((2 * reach) + 1));
        var weights = new List<double>(candidates.Capacity);
        foreach (var (curve, weight) in analogs)
        {
            for (var other = week - reach; other <= week + reach; other++)
            {
                if (curve.StateAt(other) is not null)
                {
                    candidates.Add(new Match(curve, other));
                    weights.Add(weight * Likeness(candidates[^1]));
                }
            }
        }

        if (!(weights.Sum() > 0))
        {
            return null;
        }

        var drawn = Array.ConvertAll(SystematicSample.Of(CollectionsMarshal.AsSpan(weights), count), index =>
            candidates[index]
        );
        random.Shuffle(drawn);
        return drawn;
    }

    // The kernel over states has heavy tails, so that a season unlike any before still draws on many analogs.
    private double Likeness(Match match)
    {
        var state = match.State;
        var level = compareLevels ? (state.Level - now.Level) / LevelUnit : 0;
        var growth = (state.Growth - now.Growth) / GrowthUnit;
        var belowPeak = (state.BelowPeak - now.BelowPeak) / BelowPeakUnit;
        var time = TimeFrom(match);
        return Math.Exp(
            (-0.5 * time * time)
                - (4.5 * Math.Log(1 + (((level * level) + (growth * growth) + (belowPeak * belowPeak)) / 6)))
        );
    }

    private double TimeFrom(Match match) =>
        (match.Curve.TimeOfYear(match.Week) - present.TimeOfYear(week)) / options.WeekSpread;

    private double[] DifferencesFrom(Match match)
    {
        var perLevel = compareLevels ? 1 / LevelUnit : 0;
        return
        [
            (match.State.Level - now.Level) * perLevel,
            (match.State.CommonLevel - now.CommonLevel) * perLevel,
            (match.State.Burden - now.Burden) * perLevel,
            (match.State.Growth - now.Growth) / GrowthUnit,
            (match.State.CommonGrowth - now.CommonGrowth) / GrowthUnit,
            (match.State.BelowPeak - now.BelowPeak) / BelowPeakUnit,
            TimeFrom(match),
        ];
    }

    private readonly record struct Match(FilteredSeason Curve, int Week)
    {
        public CurveState State => Curve.StateAt(Week).GetValueOrDefault();
    }
}
