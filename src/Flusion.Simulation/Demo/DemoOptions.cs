namespace Flusion.Simulation.Demo;

/// <summary>The size and the date of the demo's simulated country.</summary>
internal sealed record DemoOptions
{
    public const int MostPlaces = 2_000;

    public int Seed { get; init; } = 1;

    /// <summary>The Saturday of the round that the newest release serves.</summary>
    public DateOnly ReferenceDate { get; init; } = new(2025, 1, 11);

    /// <summary>
    /// The nation included. Up to 53 these are the largest US states; any more are made-up districts.
    /// </summary>
    public int Places { get; init; } = 53;

    /// <summary>Whole seasons before the round's. Admissions and emergency visits cover only the last two.</summary>
    public int PastSeasons { get; init; } = 10;

    /// <summary>Weekly releases of admissions and emergency visits, up to the round's.</summary>
    public int Releases { get; init; } = 16;

    public Round Round => HubCalendar.FluSight.RoundOn(ReferenceDate);
}
