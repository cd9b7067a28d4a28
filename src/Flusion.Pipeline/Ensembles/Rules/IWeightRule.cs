namespace Flusion.Pipeline.Ensembles;

/// <summary>
/// Decides how much each member of an ensemble counts. A record that implements this and has an
/// <see cref="OptionTypeAttribute"/> can be chosen with an ensemble's key <c>learn:</c>.
/// </summary>
internal interface IWeightRule
{
    /// <summary>Whether the rule needs past scores.</summary>
    bool Learns => true;

    /// <param name="record">Holds only what was known when the weights are needed.</param>
    Weighting Weigh(TrackRecord record);
}
