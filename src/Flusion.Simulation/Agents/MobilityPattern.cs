using MathNet.Numerics.Interpolation;

namespace Flusion.Simulation.Agents;

/// <summary>What all transmission is multiplied by, day by day. Past its last value, that value is held.</summary>
internal sealed record MobilityPattern(string Name, IReadOnlyList<double> Values)
{
    private const int StudyDays = 306;

    /// <summary>
    /// A sketch of Sweden from March to December 2020: a fall in March, a low summer, an autumn rise and a second fall.
    /// </summary>
    private static readonly LinearSpline SwedishYear = LinearSpline.InterpolateSorted(
        [0, 10, 30, 160, 190, 240, 305],
        [1, 1, 0.5, 0.5, 0.65, 0.7, 0.4]
    );

    private static readonly (double Level, int Days)[] LockdownPhases =
    [
        (1, 50),
        (0.4, 70),
        (1.2, 50),
        (1, 50),
        (0.4, 40),
        (1.2, 46),
    ];

    public static MobilityPattern Constant { get; } = new("constant", [1]);

    /// <summary>
    /// The four patterns of the study, in its order. The seasonal one repeats for as long as <paramref name="days"/>.
    /// </summary>
    public static IReadOnlyList<MobilityPattern> BuiltIn(int days = StudyDays) =>
        [
            new(
                "empirical",
                [.. Enumerable.Range(0, StudyDays).Select(day => Math.Round(SwedishYear.Interpolate(day), 4))]
            ),
            Constant,
            new(
                "seasonal",
                [.. Enumerable.Range(0, days).Select(day => 1 + (0.5 * Math.Sin(2 * Math.PI * day / StudyDays)))]
            ),
            new("lockdowns", [.. LockdownPhases.SelectMany(phase => Enumerable.Repeat(phase.Level, phase.Days))]),
        ];

    public double On(int day) => Values[Math.Clamp(day, 0, Values.Count - 1)];
}
