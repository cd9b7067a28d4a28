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

    /// <summary>
    /// Whether the file's path names another disease than the signal's target does. A publisher's path patterns are
    /// wide: covid-hospital-admissions.csv matches those of influenza admissions.
    /// </summary>
    public bool IsForAnotherDisease(string path)
    {
        var named = Diseases.NamedIn(path);
        return Options.Source is not null && Options.Disease is { } own && named.Count > 0 && !named.Contains(own);
    }

    /// <summary>The signals that read a table. Several may, each from its own column, target or places.</summary>
    public static IReadOnlyList<Claim> Takers(
        IReadOnlyList<Claim> claims,
        ISourceLayout layout,
        TableHeader header,
        string path
    )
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

        // Nothing in this table says what it holds, so it goes to the signal whose patterns fit best.
        takers.RemoveAll(claim => claim.IsForAnotherDisease(path));
        var own = takers.FindAll(claim => claim.Options.Source is null);
        return own.Count > 0 ? own : [.. takers.OrderBy(claim => claim.Rank).Take(1)];
    }
}
