using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Revisions;

/// <summary>How the revisions of a signal are learnt from its earlier releases.</summary>
internal sealed record RevisionOptions
{
    [Description("How many of the newest periods are corrected, unless the data list cases. 0 turns the stage off.")]
    [Range(0, 60)]
    public int Weeks { get; init; } = 4;

    [Description("A release counts half as much after this many newer ones, since reporting habits change.")]
    [Range(0.5, 1000)]
    public double HalfLife { get; init; } = 5;

    [Description("The revision of all places together counts as this many of a place's own releases.")]
    [Range(0.01, 1e6)]
    public double Pooling { get; init; } = 2;
}
