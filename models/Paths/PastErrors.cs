using System.Numerics.Tensors;

namespace Flusion.Models.Paths;

/// <summary>
/// The errors that a simple forecast of one series would have made from earlier periods: the residuals of a regression
/// of each later change on the recent values and on earlier years. Only their correlations are used, and those are
/// much the same for any sensible model, so no model has to be replayed.
/// </summary>
internal sealed class PastErrors
{
    /// <summary>Enough to estimate a correlation to about 0.1. Each costs time in every draw.</summary>
    public const int MostOrigins = 104;

    private const int MostEarlierYears = 4;

    /// <summary>
    /// A regression gets a predictor for every so many origins, so that errors are left to learn from.
    /// </summary>
    private const int OriginsPerPredictor = 8;

    /// <summary>An error counts as at most this many root mean squares, so that one outbreak does not decide.</summary>
    private const float LargestError = 3;

    /// <summary>The share of the series' mean that is added before the fourth root, which is steep at zero.</summary>
    private const double OffsetShare = 0.01;

    private const float Negligible = 1e-10f;

    // The newest stretch of the series, as fourth roots; its last position is the round's newest period.
    private readonly float[] values;
    private readonly float[] earlierYears;
    private readonly int[] origins;
    private readonly Period period;

    // For each origin, how far its value lies above the means of ever longer recent spans.
    private readonly float[][] aboveRecentMeans;

    /// <param name="series">The reported values.</param>
    /// <param name="newest">The round's newest period.</param>
    /// <param name="spacing">The periods from one origin to the next; the same for all series of a forecast.</param>
    public PastErrors(TimeSeries series, DateOnly newest, int spacing)
    {
        period = series.Period;
        var year = series.Step.PerYear;
        values = FourthRoots(series, newest, (MostOrigins * spacing) + (int)(MostEarlierYears * year));
        earlierYears = MeansOfEarlierYears(year);
        origins = [.. Enumerable.Range(0, MostOrigins).Select(index => values.Length - 2 - (index * spacing))];
        aboveRecentMeans = Array.ConvertAll([3, 8, (int)Math.Min(year, 52)], AboveMeanOfLast);
    }

    /// <summary>The spacing at which the origins cover twice as long a history, if the series have one.</summary>
    public static int SpacingFor(IEnumerable<TimeSeries> series) =>
        series.Any(each => each.Count > 2 * MostOrigins) ? 2 : 1;

    /// <summary>
    /// The error from each origin, newest first, scaled to a root mean square of 1. It is 0 where it is unknown.
    /// </summary>
    /// <param name="ahead">The steps from the origin, from 1.</param>
    public float[] At(int ahead)
    {
        var errors = new float[MostOrigins];
        var isKnown = new float[MostOrigins];
        var usualChange = new float[MostOrigins];
        var aboveUsual = new float[MostOrigins];
        for (var index = 0; index < MostOrigins; index++)
        {
            var origin = origins[index];
            var change = ValueAt(values, origin + ahead) - ValueAt(values, origin);
            if (!float.IsNaN(change))
            {
                errors[index] = change;
                isKnown[index] = 1;
                usualChange[index] = OrZero(UsualChange(origin, ahead));
                aboveUsual[index] = OrZero(values[origin] - earlierYears[origin]);
            }
        }

        var known = (int)TensorPrimitives.Sum<float>(isKnown);
        float[][] recent = Array.ConvertAll(aboveRecentMeans, predictor => Product(predictor, isKnown));
        float[][] predictors = [recent[0], usualChange, aboveUsual, recent[1], recent[2]];
        RemoveWhatIsPredicted(errors, predictors.AsSpan(0, Math.Min(predictors.Length, known / OriginsPerPredictor)));
        Standardise(errors, known);
        TensorPrimitives.Clamp(errors, -LargestError, LargestError, errors);
        Standardise(errors, known);
        return errors;
    }

    private static float[] FourthRoots(TimeSeries series, DateOnly newest, int length)
    {
        var first = series.IndexOf(newest) + 1 - length;
        var stretch = Enumerable.Range(first, length).Select(index => Math.Max(0, series[index])).ToArray();
        var offset = OffsetShare * stretch.Where(double.IsFinite).DefaultIfEmpty().Average();
        return Array.ConvertAll(stretch, value => (float)Math.Sqrt(Math.Sqrt(value + offset)));
    }

    /// <summary>Least squares by Gram-Schmidt, which overwrites the predictors.</summary>
    private static void RemoveWhatIsPredicted(float[] changes, ReadOnlySpan<float[]> predictors)
    {
        for (var index = 0; index < predictors.Length; index++)
        {
            var predictor = predictors[index];
            var squares = TensorPrimitives.SumOfSquares<float>(predictor);
            if (squares < Negligible)
            {
                continue;
            }

            foreach (var other in (ReadOnlySpan<float[]>)[changes, .. predictors[(index + 1)..]])
            {
                var slope = TensorPrimitives.Dot<float>(other, predictor) / squares;
                TensorPrimitives.MultiplyAdd(predictor, -slope, other, other);
            }
        }
    }

    private static void Standardise(float[] errors, int known)
    {
        var squares = TensorPrimitives.SumOfSquares<float>(errors);
        TensorPrimitives.Multiply(errors, squares < Negligible ? 0 : MathF.Sqrt(known / squares), errors);
    }

    private static float[] Product(float[] left, float[] right)
    {
        var product = new float[left.Length];
        TensorPrimitives.Multiply(left, right, product);
        return product;
    }

    private static float ValueAt(float[] stretch, int position) =>
        (uint)position < (uint)stretch.Length ? stretch[position] : float.NaN;

    private static float OrZero(float value) => float.IsNaN(value) ? 0 : value;

    /// <summary>
    /// The change over the same stretch of earlier years, or for days over the same days of the week.
    /// </summary>
    private float UsualChange(int origin, int ahead)
    {
        const int DaysPerWeek = 7;
        if (period != Period.Day)
        {
            return earlierYears[origin + ahead] - earlierYears[origin];
        }

        var weeksBack = (ahead + DaysPerWeek - 1) / DaysPerWeek;
        return ValueAt(values, origin + ahead - (weeksBack * DaysPerWeek)) - values[origin];
    }

    private float[] MeansOfEarlierYears(double year)
    {
        // A single week of a single year is too noisy to stand for its time of year.
        var reach = period == Period.Month ? 0 : 1;
        var means = new float[values.Length];
        for (var position = 0; position < means.Length; position++)
        {
            var mean = new RunningMean();
            for (var yearsBack = 1; yearsBack <= MostEarlierYears; yearsBack++)
            {
                var then = position - (int)Math.Round(yearsBack * year);
                for (var near = then - reach; near <= then + reach; near++)
                {
                    mean.Add(ValueAt(values, near));
                }
            }

            means[position] = mean.Value;
        }

        return means;
    }

    private float[] AboveMeanOfLast(int periods) => Array.ConvertAll(origins, origin =>
        {
            var mean = new RunningMean();
            for (var position = origin - periods + 1; position <= origin; position++)
            {
                mean.Add(ValueAt(values, position));
            }

            return OrZero(ValueAt(values, origin) - mean.Value);
        });

    /// <summary>The mean of the values that are not gaps; NaN without any.</summary>
    private struct RunningMean
    {
        private float sum;
        private int count;

        public readonly float Value => sum / count;

        public void Add(float value)
        {
            if (!float.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }
    }
}
