namespace Flusion.Studies.Curves;

/// <summary>How far apart two densities f and g are, with BC = ∫√(fg).</summary>
/// <param name="Bhattacharyya">−ln BC.</param>
/// <param name="Hellinger">√(1 − BC), from 0 to 1.</param>
/// <param name="Jaccard">1 − ∫fg / (∫f² + ∫g² − ∫fg), from 0 to 1.</param>
internal readonly record struct DensityDistances(double Bhattacharyya, double Hellinger, double Jaccard)
{
    private const int PointsPerSide = 100;
    private const double Stretch = 0.12;

    /// <summary>Integrates by Simpson's rule. Both spreads must be positive.</summary>
    public static DensityDistances Between(IDensity first, IDensity second)
    {
        var nodes = Nodes(first, second)
            .Select(node => (node.Weight, F: first.LogDensity(node.At), G: second.LogDensity(node.At)))
            .ToList();

        // Dividing by the integrals of f and g, which are all but 1, makes equal densities come out at a distance of
        // exactly 0.
        var logOverlap = LogIntegral((f, g) => (f + g) / 2);
        var logF = LogIntegral((f, _) => f);
        var logG = LogIntegral((_, g) => g);
        var bhattacharyya = Math.Max(0, ((logF + logG) / 2) - logOverlap);
        var product = Math.Exp(LogIntegral((f, g) => f + g));
        var squares = Math.Exp(LogIntegral((f, _) => f + f)) + Math.Exp(LogIntegral((_, g) => g + g));
        return new DensityDistances(
            bhattacharyya,
            Math.Sqrt(1 - Math.Exp(-bhattacharyya)),
            Math.Max(0, 1 - (product / (squares - product)))
        );

        double LogIntegral(Func<double, double, double> logIntegrand)
        {
            var highest = nodes.Max(node => logIntegrand(node.F, node.G));
            return highest
                + Math.Log(nodes.Sum(node => node.Weight * Math.Exp(logIntegrand(node.F, node.G) - highest)));
        }
    }

    /// <summary>
    /// Points crowd around each centre and thin out into the tails; more lie evenly between the centres, where the
    /// overlap is.
    /// </summary>
    private static IEnumerable<(double At, double Weight)> Nodes(IDensity first, IDensity second)
    {
        static IEnumerable<double> Around(IDensity density) =>
            Enumerable
                .Range(-PointsPerSide, (2 * PointsPerSide) + 1)
                .Select(step => density.Centre + (density.Spread * Math.Sinh(step * Stretch)));

        var between = Enumerable
            .Range(1, PointsPerSide)
            .Select(step => double.Lerp(first.Centre, second.Centre, step / (PointsPerSide + 1.0)));
        var edges = Around(first).Concat(Around(second)).Concat(between).Distinct().Order().ToArray();
        for (var i = 0; i < edges.Length; i++)
        {
            var before = edges[Math.Max(0, i - 1)];
            var after = edges[Math.Min(edges.Length - 1, i + 1)];
            yield return (edges[i], (after - before) / 6);
            if (after > edges[i])
            {
                yield return ((edges[i] + after) / 2, (after - edges[i]) * 4 / 6);
            }
        }
    }
}
