using Flusion.Features;
using Flusion.IO.Surveillance;

namespace Flusion.Pipeline.Configuration;

/// <summary>An entry under <c>signals:</c>.</summary>
internal sealed record SignalOptions
{
    [Inline]
    public SourceOptions Source { get; init; } = new();

    [Inline]
    public SignalRecipe Recipe { get; init; } = new();
}
