namespace Flusion.Models.Doubts;

/// <summary>
/// Finds the probability that each of a place's reports is wrong, with a switching Kalman filter. A forward pass weighs
/// the explanations of each report by Bayes' rule. A backward pass lets later reports count for earlier ones.
/// </summary>
internal sealed class ErrorFilter(PlaceReports place, ExpectedChanges expected, ReportModel model)
{
    /// <summary>A place's first reports set its level, and are not doubted.</summary>
    private const int ReportsTakenOnTrust = 3;

    private const double NegligibleWeight = 1e-5;
    private const double UnknownLevelVariance = 10;

    /// <summary>A verdict for each step of the place; its probability is 0 at a gap.</summary>
    public Verdict[] Judge()
    {
        var steps = Forward();
        foreach (var hypothesis in steps[^1])
        {
            hypothesis.Posterior = hypothesis.Weight;
        }

        var verdicts = new Verdict[place.Count];
        for (var i = place.Count - 1; i >= 0; i--)
        {
            steps[i].ForEach(hypothesis => hypothesis.PassPosteriorBack());
            verdicts[i] = double.IsNaN(place.Values[i]) ? default : VerdictOf(steps[i]);
        }

        return verdicts;
    }

    private List<Hypothesis>[] Forward()
    {
        var firstLog = place.Noise.Log(Array.Find(place.Values, double.IsFinite));
        List<Hypothesis> current = [Hypothesis.First(new TrueLevel(firstLog, UnknownLevelVariance, 0, 0))];
        var steps = new List<Hypothesis>[place.Count];
        var explanations = new List<Explanation>();
        var reports = 0;
        for (var i = 0; i < place.Count; i++)
        {
            var isGap = double.IsNaN(place.Values[i]);
            var next = new List<Hypothesis>();
            foreach (var earlier in current)
            {
                var predicted = earlier.Level.Advance(expected.Means[i], expected.Variances[i], place.Noise);
                if (isGap)
                {
                    FindOrAdd(next, earlier.Error, earlier.Run).Add(earlier, 1, predicted);
                    continue;
                }

                explanations.Clear();
                var report = new Report(i, predicted, earlier.Error, earlier.Run);
                model.Explain(report, mayBeWrong: reports >= ReportsTakenOnTrust, explanations);
                Extend(earlier, explanations, next);
            }

            reports += isGap ? 0 : 1;
            current = Normalised(next);
            steps[i] = current;
        }

        return steps;
    }

    private static void Extend(Hypothesis earlier, List<Explanation> explanations, List<Hypothesis> next)
    {
        foreach (var (error, probability, level) in explanations)
        {
            if (earlier.Weight * probability > 0)
            {
                var run = earlier.Error == error ? Math.Min(earlier.Run + 1, Hypothesis.LongestRun) : 1;
                FindOrAdd(next, error, run).Add(earlier, probability, level);
            }
        }
    }

    private static Hypothesis FindOrAdd(List<Hypothesis> hypotheses, DoubtKind? error, int run)
    {
        foreach (var hypothesis in hypotheses)
        {
            if (hypothesis.Error == error && hypothesis.Run == run)
            {
                return hypothesis;
            }
        }

        hypotheses.Add(new Hypothesis(error, run));
        return hypotheses[^1];
    }

    private static List<Hypothesis> Normalised(List<Hypothesis> hypotheses)
    {
        var total = 0.0;
        foreach (var hypothesis in hypotheses)
        {
            total += hypothesis.Weight;
        }

        foreach (var hypothesis in hypotheses)
        {
            hypothesis.Weight /= total;
        }

        // The account without a recent error stays, since a lasting change of level makes it likelier every step.
        var correct = hypotheses.Find(hypothesis => hypothesis is { Error: null, Run: Hypothesis.LongestRun });
        hypotheses.RemoveAll(hypothesis => hypothesis.Weight < NegligibleWeight && hypothesis != correct);
        return hypotheses;
    }

    private Verdict VerdictOf(List<Hypothesis> hypotheses)
    {
        Hypothesis? likeliest = null;
        var probability = 0.0;
        TrueLevel level = default;
        foreach (var hypothesis in hypotheses)
        {
            if (hypothesis.Error is not null && hypothesis.Posterior > 0)
            {
                probability += hypothesis.Posterior;
                level = level.Blend(hypothesis.Level, hypothesis.Posterior / probability);
                likeliest = hypothesis.Posterior > (likeliest?.Posterior ?? 0) ? hypothesis : likeliest;
            }
        }

        return likeliest?.Error is { } kind
            ? new Verdict(Math.Min(1, probability), kind, place.Noise.FromLog(level.Log), level.Variance)
            : default;
    }
}
