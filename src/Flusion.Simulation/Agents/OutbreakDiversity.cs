namespace Flusion.Simulation.Agents;

/// <summary>How much curves differ in height and in shape, by the measure of Béchade, Lundh and Gerlee.</summary>
internal static class OutbreakDiversity
{
    /// <summary>
    /// The sum of the distances of all pairs. For the curves, and for their first and second differences, a distance
    /// adds the square of the ratio of the maxima less 1, and the square of the L1 distance between the shapes.
    /// </summary>
    /// <param name="curves">Counts, all of one length.</param>
    public static double Of(IEnumerable<double[]> curves)
    {
        var profiles = curves
            .Select(curve =>
                new[] { curve, Differences(curve), Differences(Differences(curve)) }.Select(Profile.Of).ToArray()
            )
            .ToList();
        return profiles
            .SelectMany((one, index) => profiles.Take(index).Select(other => one.Zip(other, Distance).Sum()))
            .Sum();
    }

    private static double[] Differences(double[] values) =>
        [.. values.Zip(values.Skip(1), (before, after) => after - before)];

    private static double Distance(Profile one, Profile other)
    {
        var height = (Math.Max(one.Peak, other.Peak) / Math.Min(one.Peak, other.Peak)) - 1;
        var shape = 0.0;
        for (var day = 0; day < one.Shape.Length; day++)
        {
            shape += Math.Abs(one.Shape[day] - other.Shape[day]);
        }

        return (height * height) + (shape * shape);
    }

    private sealed record Profile(double Peak, double[] Shape)
    {
        // An outbreak that dies out has a peak of 0, and would be infinitely far from any other. It counts as one
        // patient.
        public static Profile Of(double[] values)
        {
            var total = values.Sum(Math.Abs);
            return new Profile(
                values.Append(1).Max(),
                Array.ConvertAll(values, value => total > 0 ? value / total : 0)
            );
        }
    }
}
