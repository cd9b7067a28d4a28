namespace Flusion.Models.Pretrained;

/// <summary>The networks' forecast of one series, at any step and levels.</summary>
/// <param name="Changes">The quantiles of the change, as <see cref="EightStepOutputs.Read"/> orders them.</param>
/// <param name="Scale">The way back to published values.</param>
/// <param name="Highest">The series' highest value so far.</param>
/// <param name="IsDaily">Whether later steps repeat the pattern of the week.</param>
internal sealed record EightStepForecast(float[] Changes, LogScale Scale, float Highest, bool IsDaily) : ISeriesForecast
{
    private const int LastStep = EightStepOutputs.Steps;

    // Beyond the last step, the spread grows like that of a process that forgets its state over this many steps.
    private const double MemorySteps = 16;

    public QuantilePrediction At(int step, QuantileLevelSet levels)
    {
        var known = step <= LastStep ? step : LastStep - (IsDaily ? (7 - ((step - LastStep) % 7)) % 7 : 0);
        var changes = new double[EightStepOutputs.Levels.Count];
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

        var wanted = LevelInterpolation.Apply(EightStepOutputs.Levels, changes, levels);
        var ceiling = Scale.Ceiling(Highest, step);
        return new QuantilePrediction(
            levels,
            [.. wanted.Select(change => Math.Min(ceiling, Scale.ValueAfter(change)))]
        );
    }

    private static double VarianceAt(int step) => 1 - Math.Exp(-step / MemorySteps);
}
