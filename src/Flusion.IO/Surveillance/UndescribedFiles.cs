using Flusion.IO.Runs;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads observations that no configuration describes, with the layouts that read a data folder.</summary>
/// <param name="Calendar">The meaning of a numbered week.</param>
/// <param name="Places">The places whose spellings are known. A publisher's layout brings its own country.</param>
/// <param name="Rules">What tells series apart.</param>
/// <param name="Text">What settles ambiguous cells.</param>
internal sealed record UndescribedFiles(EpiCalendar Calendar, Geography Places, TruthRules Rules, TextOptions Text)
{
    private const string Signal = "truth";

    /// <summary>A target whose name says which disease to take from a publisher's table of several.</summary>
    public string? DiseaseTarget { get; init; }

    /// <summary>
    /// The layout of a table that could be scored against. Test positivity and FluSurv-NET come in the same downloads,
    /// but no hub forecasts them.
    /// </summary>
    public static ISourceLayout? LayoutOf(TableHeader header)
    {
        var layout = ISourceLayout.All.FirstOrDefault(layout => layout.Matches(header));
        if (layout is PlainLayout)
        {
            return PlainDates.AreIn(header) && header.Has(ObservationColumns.Value) ? layout : null;
        }

        return layout is { Source: null or KnownSource.Nhsn or KnownSource.Nssp or KnownSource.Ilinet } ? layout : null;
    }

    /// <summary>
    /// A plain table for a reader that walks through its rows itself, to take further columns from them.
    /// </summary>
    public static SourceTable Open(TableReader rows, EpiCalendar calendar)
    {
        var file = new InputFile(rows.Header.Where.File, Sha256: "");
        var places = new Gazetteer(new Geography([]), listed: null);
        return new SourceTable(rows, file, file.Path, new SourceOptions(), places, calendar)
        {
            Truth = new TruthRules(),
        };
    }

    /// <summary>What each file gave.</summary>
    /// <param name="root">The folder that the files lie below.</param>
    /// <param name="files">Their full paths.</param>
    /// <param name="layout">That of the first file, which tells the publisher.</param>
    public IReadOnlyList<FileReleases> Read(string root, IEnumerable<string> files, ISourceLayout layout)
    {
        var reader = ReaderOf(layout, PublicationDays.In(root));
        var match = MatchOf(layout);
        return
        [
            .. from file in files
            let relativePath = Path.GetRelativePath(root, file).Replace('\\', '/')
            select reader.Read(file, relativePath, [match]),
        ];
    }

    /// <summary>Reads a plain table that is in no file.</summary>
    public FileReleases Read(TableText table)
    {
        var layout = new PlainLayout();
        return ReaderOf(layout, published: null).Read(table, MatchOf(layout));
    }

    private DataFile ReaderOf(ISourceLayout layout, PublicationDays? published)
    {
        var known = layout switch
        {
            ItalianLayout => Italy.Geography,
            PlainLayout => Places,
            _ => UnitedStates.Geography,
        };
        var calendar = layout is ItalianLayout ? EpiCalendar.Iso : Calendar;
        return new DataFile(new Gazetteer(known, listed: null), calendar, Text)
        {
            Truth = Rules,
            Published = published,
        };
    }

    private SignalMatch MatchOf(ISourceLayout layout) =>
        layout.Source is null
            ? new SignalMatch(Signal, new SourceOptions { Unit = SignalUnit.Rate }, Rank: 0)
            : new SignalMatch(Signal, new SourceOptions { Source = layout.Source, Target = DiseaseTarget }, Rank: null);
}
