namespace Flusion.Models.Pretrained;

/// <summary>The networks' forecast of one series, at any step and levels.</summary>
/// <param name="Changes">The quantiles of the change, as <see cref="QuantileOutputs.Read"/> orders them.</param>
/// <param name="Scale">The way back to published values.</param>
/// <param name="IsDaily">Whether later steps repeat the pattern of the week.</param>
internal sealed record SeriesForecast(float[] Changes, LogScale Scale, bool IsDaily)
{
    private const int LastStep = QuantileOutputs.Steps;

    // Beyond the last step, the spread grows like that of a process that forgets its state over this many steps.
    private const double MemorySteps = 16;

    // A rise of more than e^9, or 8,000 times, is no forecast.
    private const double MostGrowth = 9;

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
        return new QuantilePrediction(
            levels,
            [.. wanted.Select(change => Scale.ValueAfter(Math.Min(change, MostGrowth / Scale.StepSize)))]
        );
    }

    private static double VarianceAt(int step) => 1 - Math.Exp(-step / MemorySteps);
}
