using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>A signal, and how well its path patterns match one file.</summary>
/// <param name="Signal">Its name.</param>
/// <param name="Options">Its configuration.</param>
/// <param name="Rank">The position of the first of its path patterns that matches the file; null if none does.</param>
internal sealed record SignalMatch(string Signal, SourceOptions Options, int? Rank)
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
        return Options.Disease is { } own && named.Count > 0 && !named.Contains(own);
    }

    /// <summary>The signals that read a table. Several may, each from its own column, target or places.</summary>
    public static IReadOnlyList<SignalMatch> Readers(
        IReadOnlyList<SignalMatch> signals,
        ISourceLayout layout,
        TableHeader header,
        string path
    )
    {
        var readers = signals
            .Where(match =>
                layout.Source is null || match.Options.Source is null
                    ? match.NamesFile
                    : layout.Source == match.Options.Source
            )
            .ToList();
        if (layout.Source is not null || header.Has("target"))
        {
            return readers;
        }

        // Nothing in this table says what it holds, so it goes to the signal whose patterns fit best.
        readers.RemoveAll(match => match.IsForAnotherDisease(path));
        var own = readers.FindAll(match => match.Options.Source is null);
        return own.Count > 0 ? own : [.. readers.OrderBy(match => match.Rank).Take(1)];
    }
}
