namespace Flusion.Core;

/// <summary>
/// Rounds quantiles of counts as FluSight does: down below the median, up from it. That keeps their order.
/// </summary>
internal static class WholeNumbers
{
    // Transforming a whole number there and back leaves noise far below this, which must not move it by one.
    private const int ExactDecimals = 8;

    public static QuantilePrediction RoundOutwards(QuantilePrediction prediction) =>
        prediction.WithValues([
            .. prediction
                .Values.Select(value => Math.Round(value, ExactDecimals))
                .Select(
                    (value, index) => prediction.Levels.Values[index] < 0.5 ? Math.Floor(value) : Math.Ceiling(value)
                ),
        ]);
}
