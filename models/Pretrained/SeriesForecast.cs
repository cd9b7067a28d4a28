namespace Flusion.Models.Pretrained;

/// <summary>The networks' forecast of one series, at any step and levels.</summary>
/// <param name="Changes">The quantiles of the change, as <see cref="QuantileOutputs.Read"/> orders them.</param>
/// <param name="Scale">The way back to published values.</param>
/// <param name="Highest">The series' highest value so far.</param>
/// <param name="IsDaily">Whether later steps repeat the pattern of the week.</param>
internal sealed record SeriesForecast(float[] Changes, LogScale Scale, float Highest, bool IsDaily)
{
    private const int LastStep = QuantileOutputs.Steps;

    // Beyond the last step, the spread grows like that of a process that forgets its state over this many steps.
    private const double MemorySteps = 16;

    // No quantile lies further above the series' highest value than a threefold rise in each step, and one more.
    private const double FastestGrowth = 3;
    private const double MostGrowth = 200;

    public QuantilePrediction At(int step, QuantileLevelSet levels)
    {
        var known = step <= LastStep ? step : LastStep - (IsDaily ? (7 - ((step - LastStep) % 7)) % 7 : 0);
        var changes = new double[QuantileOutputs.Levels.Count];
        for (var level = 0; level < changes.Length; level++)
        {
            changes[level] = Changes[(level * LastStep) + known - 1];
        }

        if (step > known)
        {
            var median = changes[changes.Length / 2];
            var widening = Math.Sqrt(VarianceAt(step) / VarianceAt(known));
            changes = Array.ConvertAll(changes, change => median + (widening * (change - median)));
        }

        var wanted = LevelInterpolation.Apply(QuantileOutputs.Levels, changes, levels);
        var ceiling = (Highest + Scale.Offset) * Math.Min(MostGrowth, Math.Pow(FastestGrowth, step + 1));
        return new QuantilePrediction(
            levels,
            [.. wanted.Select(change => Math.Min(ceiling, Scale.ValueAfter(change)))]
        );
    }

    private static double VarianceAt(int step) => 1 - Math.Exp(-step / MemorySteps);
}
