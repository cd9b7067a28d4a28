using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>One way in which surveillance data are laid out in a table.</summary>
internal interface ISourceLayout
{
    /// <summary>The more telling headers come first.</summary>
    static IReadOnlyList<ISourceLayout> All { get; } =
    [
        new NhsnLayout(),
        new NsspLayout(),
        new IliNetLayout(),
        new NrevssLayout(),
        new FluSurvExportLayout(),
        new FluSurvDelphiLayout(),
        new BurdenLayout(),
        new ItalianLayout(),
        new PlainLayout(),
    ];

    /// <summary>
    /// The publisher that the header shows; null if the layout may hold any signal, so that the path must decide.
    /// </summary>
    KnownSource? Source { get; }

    bool Matches(TableHeader header);

    IEnumerable<Release> Read(SourceTable table);
}
