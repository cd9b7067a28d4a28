using System.ComponentModel;
using Flusion.Features;
using Flusion.IO.Surveillance;

namespace Flusion.Pipeline.Configuration;

/// <summary>An entry under <c>signals:</c>.</summary>
internal sealed record SignalOptions
{
    [Description("What the values are, with their unit, as the report's axes say it.")]
    public string? Label { get; init; }

    [Description("Other signals that may move earlier. Each is used as far as it has helped in the past.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Leading { get; init; } = [];

    [Inline]
    public SourceOptions Source { get; init; } = new();

    [Inline]
    public SignalRecipe Recipe { get; init; } = new();
}
