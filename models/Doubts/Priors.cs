namespace Flusion.Models.Doubts;

/// <summary>One way in which a value can depart from its prediction, by a factor with a normal logarithm.</summary>
/// <param name="Probability">How often that happens.</param>
/// <param name="Mean">The mean of the factor's logarithm.</param>
/// <param name="Spread">Its standard deviation.</param>
internal readonly record struct Departure(double Probability, double Mean, double Spread)
{
    public double Variance => Spread * Spread;
}

/// <summary>How often, in one step, the truth jumps and a report is wrong, and by how much.</summary>
internal sealed class Priors
{
    /// <summary>A change this many standard deviations above its expectation is a jump.</summary>
    private const double JumpDeviations = 3.5;

    /// <param name="places">All places of the signal, from which it is learnt how often its values jump.</param>
    public Priors(IEnumerable<(PlaceReports Reports, ExpectedChanges Expected)> places)
    {
        var jumps = ShareOfJumps(places);
        var ordinary = new Departure(0.92, 0, 0);
        var turn = new Departure(0.07, 0, 0.3);
        Surge = new Departure(0.005 + jumps, 0.7, 0.4);
        var outbreak = new Departure(jumps / 5, 1.5, 1);
        var collapse = new Departure(0.00003 + (jumps / 20), -1, 1);
        var newDefinition = new Departure(1e-6, 0, 4);
        TrueChanges = [ordinary, turn, Surge, outbreak, collapse, newDefinition];
    }

    /// <summary>Stands for all true changes where a report is close to its prediction.</summary>
    public static Departure[] OrdinaryChangeAlone { get; } = [new(0.96, 0, 0)];

    /// <summary>The sizes of dips: to about a quarter, a sixteenth, or next to nothing.</summary>
    public static Departure[] Dips { get; } = [new(0.5, -1.3, 0.4), new(0.45, -2.8, 0.8), new(0.05, -6, 2)];

    /// <summary>The sizes of spikes: about ninefold, thirtyfold, or in the wrong unit.</summary>
    public static Departure[] Spikes { get; } = [new(0.5, 2.2, 0.4), new(0.35, 3.5, 0.7), new(0.15, 7, 2)];

    /// <summary>A first report that lacks about a third. How often that happens is learnt from the releases.</summary>
    public static Departure Incomplete { get; } = new(1, -0.45, 0.15);

    /// <summary>The true change that about doubles the level.</summary>
    public Departure Surge { get; }

    /// <summary>What the truth does beyond its expected change.</summary>
    public Departure[] TrueChanges { get; }

    /// <summary>The probability that a run of wrong values starts.</summary>
    public static double Starts(DoubtKind kind) =>
        kind switch
        {
            DoubtKind.Dip => 0.006,
            DoubtKind.Spike => 0.003,
            DoubtKind.Stuck => 0.0005,
            _ => 0.002,
        };

    /// <summary>The probability that it goes on for another step.</summary>
    public static double GoesOn(DoubtKind kind) =>
        kind switch
        {
            DoubtKind.Dip => 0.5,
            DoubtKind.Spike => 0.3,
            _ => 0.7,
        };

    private static double ShareOfJumps(IEnumerable<(PlaceReports Reports, ExpectedChanges Expected)> places)
    {
        // Little history cannot rule jumps out, so the count starts with one in fifty steps.
        var jumps = 1.0;
        var steps = 50.0;
        foreach (var (reports, expected) in places)
        {
            var values = reports.Values;
            for (var i = 3; i < reports.Count - 1; i++)
            {
                // Measured from the highest of three values, so that the end of a dip is no jump.
                var before = Math.Max(values[i - 1], Math.Max(values[i - 2], values[i - 3]));
                if (!double.IsNaN(before + reports.Changes[i]))
                {
                    jumps += expected.Deviations(i, before, values[i]) > JumpDeviations ? 1 : 0;
                    steps++;
                }
            }
        }

        return jumps / steps;
    }
}
