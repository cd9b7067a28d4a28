namespace Flusion.Models.Leading;

/// <summary>How far leads are sought, in periods of one length.</summary>
/// <param name="LongestLead">The longest lead that is tried, and the furthest step that is corrected in full.</param>
/// <param name="Origins">How many earlier origins a signal is tried on.</param>
/// <param name="Recent">The periods over which the usual ratio of the values to the signal is taken.</param>
/// <param name="Block">The errors of this many neighbouring origins count as one piece of evidence.</param>
internal sealed record LeadReach(int LongestLead, int Origins, int Recent, int Block)
{
    /// <summary>Deaths follow cases by a few weeks, and dengue follows the rains by a few months.</summary>
    public static LeadReach Of(Period period) =>
        period switch
        {
            Period.Day => new(LongestLead: 21, Origins: 180, Recent: 28, Block: 10),
            Period.Week => new(LongestLead: 8, Origins: 130, Recent: 6, Block: 3),
            _ => new(LongestLead: 4, Origins: 96, Recent: 6, Block: 2),
        };
}
