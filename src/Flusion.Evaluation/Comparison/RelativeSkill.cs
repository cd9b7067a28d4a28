namespace Flusion.Evaluation;

/// <summary>
/// Compares models that forecast different tasks, pair by pair on the tasks that both have (Cramer et al., 2022).
/// </summary>
internal static class RelativeSkill
{
    /// <summary>
    /// Each model's geometric mean ratio to every model that shares a task with it, itself included. NaN for a model
    /// that shares no task with any of the others, since nothing then places it among them.
    /// </summary>
    /// <param name="losses">A row for each model and a column for each task; NaN where there is no score.</param>
    public static double[] Of(double[][] losses)
    {
        var logSums = new double[losses.Length];
        var rivals = new int[losses.Length];
        for (var first = 0; first < losses.Length; first++)
        {
            for (var second = first + 1; second < losses.Length; second++)
            {
                if (Ratio(losses[first], losses[second]) is (var ratio, > 0))
                {
                    logSums[first] += Math.Log(ratio);
                    logSums[second] -= Math.Log(ratio);
                    rivals[first]++;
                    rivals[second]++;
                }
            }
        }

        var isScored = Array.ConvertAll(losses, row => row.AsSpan().ContainsAnyExcept(double.NaN));
        var isAlone = isScored.Count(scored => scored) == 1;
        return [.. logSums.Select((sum, model) => IsPlaced(model) ? Math.Exp(sum / (rivals[model] + 1)) : double.NaN)];

        bool IsPlaced(int model) => rivals[model] > 0 || (isAlone && isScored[model]);
    }

    /// <summary>The ratio of two models' total losses on their shared tasks. Two perfect models are equal.</summary>
    public static (double Ratio, int Shared) Ratio(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var firstTotal = 0.0;
        var secondTotal = 0.0;
        var shared = 0;
        for (var task = 0; task < first.Length; task++)
        {
            if (!double.IsNaN(first[task] + second[task]))
            {
                firstTotal += first[task];
                secondTotal += second[task];
                shared++;
            }
        }

        return (shared > 0 && firstTotal == 0 && secondTotal == 0 ? 1 : firstTotal / secondTotal, shared);
    }
}
