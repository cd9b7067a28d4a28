namespace Flusion.Models.Doubts;

/// <summary>A report that is to be explained, under one hypothesis about those before it.</summary>
/// <param name="Index">Its step.</param>
/// <param name="Predicted">The level that was predicted for it.</param>
/// <param name="EarlierError">What was wrong with the report before; null if that was correct.</param>
/// <param name="EarlierRun">For how many reports in a row that has held.</param>
internal readonly record struct Report(int Index, TrueLevel Predicted, DoubtKind? EarlierError, int EarlierRun);

/// <summary>One way in which a report can have come about.</summary>
/// <param name="Error">What is wrong with it; null if it is correct.</param>
/// <param name="Probability">The prior probability of this way, times the probability of the report under it.</param>
/// <param name="Level">What is then believed of the true level.</param>
internal readonly record struct Explanation(DoubtKind? Error, double Probability, TrueLevel Level);

/// <summary>How a place's reports come about: as the truth with its noise, or as one of the kinds of error.</summary>
internal sealed class ReportModel(PlaceReports place, ExpectedChanges expected, Priors priors, RevisionHabits revisions)
{
    // Below these numbers of events a step, outbreaks end and start abruptly, so errors are presumed rare.
    private const double SparseEvents = 5;
    private const double SparseEventsForSpike = 12;

    /// <summary>
    /// The logarithm of an erratic error's factor varies from step to step by this share of its size.
    /// </summary>
    private const double DriftOfError = 0.1;

    /// <summary>
    /// A high level that lasts is mostly real, unless it is too high by more than this factor for each week so far.
    /// </summary>
    private const double AbsurdRatio = 7;

    /// <summary>A place whose own changes have a larger standard deviation than this also has larger surges.</summary>
    private const double SpreadOfSmoothPlace = 0.25;

    /// <summary>Keeps a true change possible where its probability is too small for a number.</summary>
    private const double LeastProbability = 1e-200;

    private readonly SamplingNoise noise = place.Noise;
    private readonly bool isDaily = place.Series.StepDays == 1;
    private readonly bool repeatsOften = place.RepeatsOften();
    private readonly double smoothness = place.Smoothness();
    private readonly double surgeScale = Math.Clamp(expected.OwnSpread / SpreadOfSmoothPlace, 1, 2);

    /// <summary>Multiplies the prior probability that an error starts.</summary>
    public double PriorFactor { get; init; } = 1;

    /// <summary>A report of this size or more cannot be true.</summary>
    public double Impossible { get; init; } = double.PositiveInfinity;

    /// <summary>Adds every explanation that is worth weighing; at least one.</summary>
    public void Explain(Report report, bool mayBeWrong, List<Explanation> explanations)
    {
        if (mayBeWrong && place.Series[report.Index] >= Impossible)
        {
            explanations.Add(new(DoubtKind.Spike, 1, report.Predicted));
            return;
        }

        AddTrueChanges(report, explanations);
        if (mayBeWrong && PriorFactor > 0)
        {
            AddErrors(report, explanations);
        }
    }

    private void AddTrueChanges(Report report, List<Explanation> explanations)
    {
        var value = place.Values[report.Index];
        var predicted = report.Predicted;
        var level = noise.FromLog(predicted.Log);
        var prior = report.EarlierError is { } error ? 1 - GoesOn(error) : 1;

        // Most reports lie close to their prediction, where the rare changes have no weight worth computing.
        var distance = noise.Log(value) - predicted.Log;
        var isClose = distance * distance < 2 * (predicted.Variance + noise.LogVariance(Math.Max(level, value)));
        foreach (var change in isClose ? Priors.OrdinaryChangeAlone : priors.TrueChanges)
        {
            var scale = change == priors.Surge ? surgeScale : 1;
            var mean = level * Math.Exp(scale * change.Mean);
            var variance = predicted.Variance + (scale * scale * change.Variance);
            var probability = prior * change.Probability * noise.Probability(value, mean, variance);

            var changed = predicted with { Log = noise.Log(mean), Variance = variance };
            var observed = changed.Observe(noise.Log(value), noise.LogVariance((value + mean) / 2));
            explanations.Add(new(null, Math.Max(LeastProbability, probability), observed.LearnFrom(predicted)));
        }
    }

    private void AddErrors(Report report, List<Explanation> explanations)
    {
        var value = place.Values[report.Index];
        var level = noise.FromLog(report.Predicted.Log);
        var isCopy = place.Series[report.Index] == place.Series[report.Index - 1];

        // A zero and a copy are certain under their explanations, so the prior is all of the probability.
        if (value == 0)
        {
            explanations.Add(new(DoubtKind.Zeros, PriorOf(DoubtKind.Zeros, report), report.Predicted));
        }
        else if (isCopy && !repeatsOften && report.EarlierError != DoubtKind.Dip)
        {
            // A true value equals the one before more often in a smooth series, and in years with fewer decimals.
            var prior = PriorOf(DoubtKind.Stuck, report) / (smoothness * place.CoarsenessAt(report.Index));
            explanations.Add(new(DoubtKind.Stuck, prior, report.Predicted));
        }

        if (value < 0.8 * level && report.Index >= place.Count - RevisionHabits.RevisedSteps)
        {
            explanations.Add(Incomplete(report));
        }

        if (value < level / 2)
        {
            AddFarOff(report, DoubtKind.Dip, PriorOf(DoubtKind.Dip, report), explanations);
        }
        else if (value > 2 * level)
        {
            var prior = PriorOf(DoubtKind.Spike, report);
            if (report.EarlierError == DoubtKind.Spike)
            {
                var weeks = isDaily ? 1 : report.EarlierRun;
                prior *= SoftStep(value / level / (AbsurdRatio * weeks), 6);
            }

            AddFarOff(report, DoubtKind.Spike, prior, explanations);
        }
    }

    /// <summary>A first report that lacks a part. Unlike one that is far off, it says something of the level.</summary>
    private Explanation Incomplete(Report report)
    {
        var value = place.Values[report.Index];
        var predicted = report.Predicted;
        var share = revisions.IncompleteShare(place.Place, place.Series.DateAt(report.Index));
        var prior = Math.Min(0.5, share * StartFactor(DoubtKind.Dip, report));

        var size = Priors.Incomplete;
        var mean = noise.FromLog(predicted.Log) * Math.Exp(size.Mean);
        var likelihood = noise.Probability(value, mean, predicted.Variance + size.Variance);
        var completed = noise.Log(value / Math.Exp(size.Mean));
        return new(
            DoubtKind.Dip,
            prior * likelihood,
            predicted.Observe(completed, size.Variance + noise.LogVariance(mean))
        );
    }

    /// <summary>A dip or spike that goes on by the same factor as in the step before, or has a new size.</summary>
    private void AddFarOff(Report report, DoubtKind kind, double prior, List<Explanation> explanations)
    {
        var sameFactorShare = 0.0;
        if (report.EarlierError == kind && !double.IsNaN(place.Values[report.Index - 1]))
        {
            sameFactorShare = kind == DoubtKind.Dip && report.EarlierRun == 1 ? 0.8 : 0.95;
            explanations.Add(BySameFactor(report, kind, prior * sameFactorShare));
        }

        var predicted = report.Predicted;
        foreach (var size in kind == DoubtKind.Dip ? Priors.Dips : Priors.Spikes)
        {
            var mean = noise.FromLog(predicted.Log) * Math.Exp(size.Mean);
            var likelihood = noise.Probability(place.Values[report.Index], mean, predicted.Variance + size.Variance);
            explanations.Add(new(kind, prior * (1 - sameFactorShare) * size.Probability * likelihood, predicted));
        }
    }

    private Explanation BySameFactor(Report report, DoubtKind kind, double prior)
    {
        var index = report.Index;
        var value = place.Values[index];
        var before = place.Values[index - 1];
        var drift = Math.Pow(DriftOfError * (noise.Log(before) - report.Predicted.Log), 2);
        var mean = before * Math.Exp(expected.Means[index]);
        var steadyVariance = expected.Variances[index] + noise.LogVariance(before);
        var ifSteady = noise.Probability(value, mean, steadyVariance);
        var ifErratic = noise.Probability(value, mean, steadyVariance + drift);
        var steadyShare = report.EarlierRun == 1 ? 0.5 : 0.85;
        var likelihood = double.Lerp(ifErratic, ifSteady, steadyShare);

        // The change between two such reports says something of the level's change, although not of its size.
        var predicted = report.Predicted;
        var scatter = drift + ((noise.LogVariance(before) + noise.LogVariance(value)) / 2);
        var gain = expected.Variances[index] / (expected.Variances[index] + scatter);
        var log = predicted.Log + (gain * (noise.Log(value) - noise.Log(mean)));
        return new(kind, prior * likelihood, predicted with { Log = log });
    }

    private double PriorOf(DoubtKind kind, Report report) =>
        report.EarlierError == kind ? GoesOn(kind) : Priors.Starts(kind) * StartFactor(kind, report);

    /// <summary>An error lasts for more days than weeks, so four days count as one step.</summary>
    private double GoesOn(DoubtKind kind) => isDaily ? Math.Pow(Priors.GoesOn(kind), 0.25) : Priors.GoesOn(kind);

    private double StartFactor(DoubtKind kind, Report report)
    {
        var events = noise.FromLog(report.Predicted.Log) / noise.Dispersion;
        var sparse = kind == DoubtKind.Spike ? SparseEventsForSpike : SparseEvents;
        return PriorFactor * SoftStep(events / sparse, 3);
    }

    /// <summary>Rises from 0 to 1, and is a half at the ratio 1.</summary>
    private static double SoftStep(double ratio, int steepness) => 1 / (1 + Math.Pow(ratio, -steepness));
}
