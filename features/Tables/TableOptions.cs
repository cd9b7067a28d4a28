using System.ComponentModel;

namespace Flusion.Features;

/// <summary>What a model's training table is made of.</summary>
internal sealed record TableOptions
{
    [Description("Signals to learn from beside the one being forecast. One without data is passed over.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Signals { get; init; } = [];

    [Description("The transform; the first that is defined if left out.")]
    [RefersTo("transforms")]
    public string? Transform { get; init; }

    [Description("The feature sets.")]
    [RefersTo("features")]
    public required IReadOnlyList<string> Features { get; init; }

    [Description("The weeks of each season to train on.")]
    public SeasonWeeks SeasonWeeks { get; init; } = new() { From = 5, To = 45 };
}
