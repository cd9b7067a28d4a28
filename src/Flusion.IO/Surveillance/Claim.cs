using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>A signal's claim on a file.</summary>
/// <param name="Signal">Its name.</param>
/// <param name="Options">Its configuration.</param>
/// <param name="Rank">The position of the first of its path patterns that matches the file; null if none does.</param>
internal sealed record Claim(string Signal, SourceOptions Options, int? Rank)
{
    public bool NamesFile => Rank is not null;

    public bool NamesColumnOf(TableHeader header) =>
        NamesFile && header.Names.Count > 1 && Options.Column is { } column && header.Has(column);

    /// <summary>The signals that read a table. Several may, each from its own column, target or places.</summary>
    public static IReadOnlyList<Claim> Takers(IReadOnlyList<Claim> claims, ISourceLayout layout, TableHeader header)
    {
        var takers = claims
            .Where(claim =>
                layout.Source is null || claim.Options.Source is null
                    ? claim.NamesFile
                    : layout.Source == claim.Options.Source
            )
            .ToList();
        if (layout.Source is not null || header.Has("target"))
        {
            return takers;
        }

        // Nothing in this table says what it holds, and a publisher's patterns are wide: rsv/hospital-admissions.csv is
        // not influenza.
        var own = takers.FindAll(claim => claim.Options.Source is null);
        return own.Count > 0 ? own : [.. takers.OrderBy(claim => claim.Rank).Take(1)];
    }
}
