using System.Collections.Concurrent;
using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Paths;

/// <summary>
/// Turns normal scores into draws that keep a forecast's quantiles: the draw with the k-th lowest score gets the value
/// at the centre of the k-th of as many equally likely strata. Values between and beyond the forecast's levels lie on
/// straight lines against the normal's quantiles, as in <see cref="LevelInterpolation"/>.
/// </summary>
/// <param name="count">The number of draws.</param>
internal sealed class Strata(int count)
{
    /// <summary>Scores are ranked by counting, in bins so narrow that the order within one does not matter.</summary>
    private const int Bins = 2048;

    private const float WidestScore = 4;

    private readonly ConcurrentDictionary<QuantileLevelSet, Position[]> positionsByLevels = new();

    /// <summary>The draws, from 0 to the series' ceiling and rounded as its values are.</summary>
    public double[] Draw(QuantilePrediction forecast, float[] scores, SeriesFacts series)
    {
        var positions = positionsByLevels.GetOrAdd(forecast.Levels, PositionsAmong);
        var quantiles = forecast.Values.AsSpan();
        var ranks = Ranks(scores);
        var draws = new double[count];
        for (var draw = 0; draw < count; draw++)
        {
            var (below, above, fraction) = positions[ranks[draw]];
            draws[draw] = quantiles[below] + (fraction * (quantiles[above] - quantiles[below]));
        }

        TensorPrimitives.Clamp(draws, 0, series.Ceiling, draws);
        Rounding.Apply(draws, series.IsWhole);
        return draws;
    }

    private static int[] Ranks(float[] scores)
    {
        var ranks = new int[scores.Length];
        Span<int> firstRankOfBin = stackalloc int[Bins + 1];
        for (var draw = 0; draw < scores.Length; draw++)
        {
            ranks[draw] = Math.Clamp((int)((scores[draw] + WidestScore) * (Bins / (2 * WidestScore))), 0, Bins - 1);
            firstRankOfBin[ranks[draw] + 1]++;
        }

        var below = 0;
        foreach (ref var first in firstRankOfBin)
        {
            below += first;
            first = below;
        }

        for (var draw = 0; draw < scores.Length; draw++)
        {
            ranks[draw] = firstRankOfBin[ranks[draw]]++;
        }

        return ranks;
    }

    private Position[] PositionsAmong(QuantileLevelSet levels)
    {
        var known = levels.Select(NormalScore.Of).ToArray();
        var positions = new Position[count];
        var below = 0;
        for (var rank = 0; rank < count && known.Length > 1; rank++)
        {
            var score = Normal.InvCDF(0, 1, (rank + 0.5) / count);
            while (below + 2 < known.Length && known[below + 1] < score)
            {
                below++;
            }

            positions[rank] = new(below, below + 1, (score - known[below]) / (known[below + 1] - known[below]));
        }

        return positions;
    }

    /// <summary>Where a stratum lies on the line through two of a forecast's levels.</summary>
    private readonly record struct Position(int Below, int Above, double Fraction);
}
