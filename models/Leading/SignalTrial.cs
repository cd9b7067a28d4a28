using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Leading;

/// <summary>
/// The weight that one signal earns on the past. Each earlier forecast is corrected with only what was known at its
/// origin, so that a signal gets no credit for fitting errors that it has already seen.
/// </summary>
internal sealed class SignalTrial
{
    // The origins that are learnt from before the first correction is made.
    private const int WarmUpOrigins = 8;

    private const int FewestBlocks = 4;

    // The chance that any of the signals is used although none of them helps.
    private const double FalseUseChance = 0.025;

    // A smaller gain is not worth depending on another source of data.
    private const double LeastGain = 0.01;

    private readonly double[] corrections;

    /// <param name="features">The signal.</param>
    /// <param name="errors">Oldest first.</param>
    /// <param name="step">The way from one origin to the next.</param>
    /// <param name="rivals">How many signals are being tried, this one included.</param>
    public SignalTrial(LeadFeatures features, IReadOnlyList<PastError> errors, TimeStep step, int rivals)
    {
        var reach = LeadReach.Of(step.Period);
        Steps = errors.Select(past => past.Forecast.Step).DefaultIfEmpty(1).Max();
        Regression = new LeadRegression(reach.LongestLead, Steps);
        corrections = CorrectInTurn(features, errors, step, reach.Block);

        var tried = errors.Zip(corrections).Where(pair => pair.Second != 0).ToList();
        var blocks = tried
            .GroupBy(pair => pair.First.Forecast.Origin, Agreement)
            .Select(origin => origin.Average())
            .Chunk(reach.Block)
            .Select(block => block.Average())
            .ToList();
        IsDecided = blocks.Count >= FewestBlocks;
        if (!IsDecided || !AgreesBeyondChance(blocks, rivals))
        {
            return;
        }

        // The weight, in tenths, that would have left the least error.
        var weight = Enumerable.Range(1, 10).Select(tenths => tenths / 10.0).MinBy(each => ErrorLeft(tried, each));
        Gain = 1 - ErrorLeft(tried, weight);
        Weight = Gain >= LeastGain ? weight : 0;

        // The first corrections were learnt from little, so the newer half says more about the next one.
        var newer = tried[(tried.Count / 2)..].GroupBy(pair => pair.First.Forecast.Step);
        Narrowing = newer.ToDictionary(ofStep => ofStep.Key, ofStep => Math.Min(1, ErrorLeft([.. ofStep], weight)));
    }

    /// <summary>Fitted to all the errors.</summary>
    public LeadRegression Regression { get; }

    /// <summary>The furthest step that has been tried.</summary>
    public int Steps { get; }

    /// <summary>Whether the past was long enough to tell.</summary>
    public bool IsDecided { get; }

    /// <summary>The share of its correction that is applied; 0 if the signal is not used.</summary>
    public double Weight { get; }

    /// <summary>The share of the absolute error that it took away.</summary>
    public double Gain { get; }

    /// <summary>By step, the share of the error that it left.</summary>
    public IReadOnlyDictionary<int, double> Narrowing { get; } = new Dictionary<int, double>();

    /// <summary>The same errors as they would have been with this signal, on which the next one is tried.</summary>
    public List<PastError> Corrected(IReadOnlyList<PastError> errors) =>
        [
            .. errors.Zip(corrections, (past, correction) =>
                past with
                {
                    Forecast = past.Forecast with { Median = past.Forecast.Median + (Weight * correction) },
                    Error = past.Error - (Weight * correction),
                }
            ),
        ];

    /// <summary>Positive if a correction points the way of the error. It is bounded, so no single week decides.</summary>
    private static double Agreement((PastError Past, double Correction) tried) =>
        Math.Tanh(tried.Past.Error / tried.Past.Spread) * Math.Tanh(tried.Correction / tried.Past.Spread);

    /// <summary>A one-sided t-test, with Bonferroni's allowance for trying several signals.</summary>
    private static bool AgreesBeyondChance(List<double> blocks, int rivals)
    {
        var (mean, deviation) = blocks.MeanStandardDeviation();
        var critical = StudentT.InvCDF(0, 1, blocks.Count - 1, 1 - (FalseUseChance / rivals));
        return mean > critical * deviation / Math.Sqrt(blocks.Count);
    }

    private static double ErrorLeft(List<(PastError Past, double Correction)> tried, double weight) =>
        tried.Sum(each => Math.Abs(each.Past.Error - (weight * each.Correction)) / each.Past.Spread)
        / tried.Sum(each => Math.Abs(each.Past.Error) / each.Past.Spread);

    private double[] CorrectInTurn(
        LeadFeatures features,
        IReadOnlyList<PastError> errors,
        TimeStep step,
        int refitEvery
    )
    {
        DateOnly KnownOn(PastError past) => step.Add(past.Forecast.Origin, past.Forecast.Step);

        var unknown = new Queue<PastError>(errors.OrderBy(KnownOn));
        var made = new List<double>();
        foreach (var (turn, origin) in errors.GroupBy(past => past.Forecast.Origin).Index())
        {
            while (unknown.TryPeek(out var next) && KnownOn(next) <= origin.Key)
            {
                Regression.Add(features, unknown.Dequeue());
            }

            if (Regression.Origins >= WarmUpOrigins && turn % refitEvery == 0)
            {
                Regression.Fit();
            }

            made.AddRange(origin.Select(past => Regression.Correction(features, past.Forecast)));
        }

        while (unknown.TryDequeue(out var rest))
        {
            Regression.Add(features, rest);
        }

        Regression.Fit();
        return [.. made];
    }
}
