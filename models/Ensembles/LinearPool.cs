namespace Flusion.Models.Ensembles;

/// <summary>
/// Quantiles of a weighted mixture, as hubEnsembles finds them: each member stands for its quantiles at the levels i /
/// 10,001, i = 2 to 10,000, and a level gets the smallest of all those points whose cumulative weight reaches it.
/// </summary>
/// <remarks>
/// A member's points are in order and its CDF counts them, so a search visits about twenty and none is stored.
/// </remarks>
internal sealed class LinearPool(IReadOnlyList<QuantileFunction> members, double[] weights)
{
    private const int Points = 9_999;
    private const int FirstPoint = 2;
    private const double Steps = 10_001;

    // In points: far above the noise of going from a level to its value and back, far below one point.
    private const double Slack = 1e-6;

    public double[] At(QuantileLevelSet levels)
    {
        var values = new double[levels.Count];

        // Points that fall short of one level fall short of all higher ones.
        var tooLow = new int[members.Count];
        for (var i = 0; i < values.Length; i++)
        {
            // A mixture's quantile lies between its members'. The points are too coarse to promise that themselves.
            var level = levels.Values[i];
            var least = members.Min(member => member.At(level));
            var most = members.Max(member => member.At(level));
            values[i] = Math.Min(most, Math.Max(least, SmallestPointReaching(level, tooLow)));
        }

        return values;
    }

    // Each member's points from tooLow up to, but without, tooHigh are still candidates.
    private double SmallestPointReaching(double level, int[] tooLow)
    {
        var needed = ((level * Points) - Slack) * weights.Sum();
        var tooHigh = new int[members.Count];
        Array.Fill(tooHigh, Points);
        var atOrBelow = new int[members.Count];
        var smallest = double.PositiveInfinity;
        for (var widest = Widest(tooLow, tooHigh); tooLow[widest] < tooHigh[widest]; widest = Widest(tooLow, tooHigh))
        {
            var middle = (tooLow[widest] + tooHigh[widest]) / 2;
            var pivot = members[widest].At((middle + FirstPoint) / Steps);
            var weight = 0.0;
            for (var member = 0; member < members.Count; member++)
            {
                atOrBelow[member] = Math.Max(
                    PointsUpTo(members[member].Cdf(pivot), Slack),
                    member == widest ? middle + 1 : 0
                );
                weight += weights[member] * atOrBelow[member];
            }

            var reaches = weight >= needed;
            for (var member = 0; member < members.Count; member++)
            {
                if (!reaches)
                {
                    tooLow[member] = Math.Max(tooLow[member], atOrBelow[member]);
                }
                else if (tooLow[member] < tooHigh[member])
                {
                    var below = PointsUpTo(members[member].ProbabilityBelow(pivot), -Slack);
                    tooHigh[member] = Math.Min(below, member == widest ? middle : tooHigh[member]);
                }
            }

            smallest = reaches ? Math.Min(smallest, pivot) : smallest;
        }

        return smallest;
    }

    private static int PointsUpTo(double level, double slack) =>
        Math.Clamp((int)Math.Floor((level * Steps) + slack) - FirstPoint + 1, 0, Points);

    private static int Widest(int[] from, int[] to)
    {
        var widest = 0;
        for (var member = 1; member < from.Length; member++)
        {
            widest = to[member] - from[member] > to[widest] - from[widest] ? member : widest;
        }

        return widest;
    }
}
