using System.ComponentModel;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

internal enum BuiltInGeography
{
    Us,
    Italy,
    None,
}

/// <summary>The section <c>data:</c>, which holds for every file of the data folder.</summary>
internal sealed record DataOptions
{
    [Description(
        "The places whose codes, abbreviations and names are known without a table. Choose none for another country."
    )]
    public BuiltInGeography Geography { get; init; } = BuiltInGeography.Us;

    [Description(
        "The table of places and populations, as a path below the data folder; any file named locations if left out."
    )]
    public string? Locations { get; init; }

    [Description("Path patterns of files to skip without a warning.")]
    public IReadOnlyList<string> Skip { get; init; } = [];

    [Inline]
    public TextOptions Text { get; init; } = new();
}
