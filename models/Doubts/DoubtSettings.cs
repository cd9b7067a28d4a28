namespace Flusion.Models.Doubts;

/// <summary>What the user has decided about doubting, for every model of a run.</summary>
internal sealed record DoubtSettings
{
    public const double UsualSurprise = 3;

    /// <summary>Whether models may replace values. If not, they forecast from what was reported.</summary>
    public bool IsOn { get; init; } = true;

    /// <summary>Roughly how many standard deviations from its expectation a value must lie to be doubted.</summary>
    public double Surprise { get; init; } = UsualSurprise;

    /// <summary>The places whose reports are never doubted, by code, abbreviation or name.</summary>
    public IReadOnlyList<string> Trusted { get; init; } = [];

    /// <summary>
    /// Multiplies the prior probability of every error: the normal density at the chosen number of standard deviations,
    /// over that at the usual number.
    /// </summary>
    public double PriorFactor => Math.Exp(((UsualSurprise * UsualSurprise) - (Surprise * Surprise)) / 2);

    public HashSet<LocationCode> TrustedIn(Snapshot snapshot) =>
        NamedPlaces.Find(Trusted, snapshot, new Message("in-trust", ("trust", new Setting("trust"))));
}
