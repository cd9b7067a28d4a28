namespace Flusion.Models.Pretrained;

/// <summary>How predictable a series' newest logarithms have been. A mean of nothing is NaN.</summary>
/// <param name="Change">The mean error of a flat line, one step ahead.</param>
/// <param name="ChangeOverFour">The same, four steps ahead.</param>
/// <param name="Bend">The mean absolute second difference: the error of a straight line.</param>
/// <param name="Autocorrelation">Of successive changes: negative in noise, and positive in a smooth wave.</param>
/// <param name="Persistence">The correlation of the change over two steps with that over the two before.</param>
internal readonly record struct Roughness(
    float Change,
    float ChangeOverFour,
    float Bend,
    float Autocorrelation,
    float Persistence
)
{
    // It draws a correlation from few or tiny changes towards zero.
    private const float PriorSquares = 0.02f;

    public static Roughness Of(SeriesPast past, int steps)
    {
        var logs = past.Logs;
        float count = 0,
            changes = 0,
            longChanges = 0,
            bends = 0;
        float products = 0,
            squares = PriorSquares,
            longProducts = 0,
            longSquares = PriorSquares;
        for (var age = 0; age < steps && age + 4 < logs.Length; age++)
        {
            var change = logs[age] - logs[age + 1];
            var previous = logs[age + 1] - logs[age + 2];
            var pair = change + previous;
            var previousPair = logs[age + 2] - logs[age + 4];
            if (float.IsNaN(pair + previousPair))
            {
                continue;
            }

            count++;
            changes += MathF.Abs(change);
            longChanges += MathF.Abs(pair + previousPair);
            bends += MathF.Abs(change - previous);
            products += 2 * change * previous;
            squares += (change * change) + (previous * previous);
            longProducts += 2 * pair * previousPair;
            longSquares += (pair * pair) + (previousPair * previousPair);
        }

        return new Roughness(
            changes / count,
            longChanges / count,
            bends / count,
            products / squares,
            longProducts / longSquares
        );
    }
}
