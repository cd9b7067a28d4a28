using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// Italy's files, such as <c>lazio-2024_05-ILI.csv</c>: one place's season so far, by ISO week, as published for the
/// named week.
/// </summary>
internal sealed partial class ItalianLayout : ISourceLayout
{
    public KnownSource? Source => null;

    /// <summary>Whether the file is the hub's running copy of a season, whose name has no week.</summary>
    public static bool IsLatest(string path) => FileName().Match(Path.GetFileName(path)).Groups["latest"].Success;

    public bool Matches(TableHeader header) => header.Has("anno") && header.Has("settimana") && header.Has("incidenza");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var (rows, release) = (table.Rows, table.NewRelease());
        var name = FileName().Match(table.FileName);
        var place = table.Places.Known.Find(name.Groups["place"].Value)
            ?? Italy.Geography.Find(name.Groups["place"].Value);
        if (place is null || table.Places.Known.Find(place.Name) != place)
        {
            throw new InputException(
                new SourceLine(table.Header.Where.File),
                "the file's name does not start with a known place, and no column gives one.",
                place is null
                    ? "Name it as the hub does, such as lazio-2024_05-ILI.csv."
                    : "Set \"geography: italy\" under data:, as the preset influcast does."
            );
        }

        var (year, week, value) = (
            table.Header.Require("anno"),
            table.Header.Require("settimana"),
            table.ValueColumn("incidenza")
        );
        var target = table.Options.Target is null ? -1 : table.Header.Find("target");
        while (rows.Read())
        {
            if (target < 0 || CellText.Key(rows.Text(target)) == CellText.Key(table.Options.Target ?? ""))
            {
                release.Add(
                    new Site(place.Code),
                    table.WeekEnd(EpiCalendar.Iso, year, week),
                    table.Value(value),
                    rows.Where.Line
                );
            }
        }

        // A region that missed a week still revises its earlier ones, and the round before must not see that.
        var named = name.Groups["year"].Success ? new EpiWeek(name.Number("year"), name.Number("week")) : default;
        var published = EpiCalendar.Iso.Exists(named) ? table.WeekEnd(EpiCalendar.Iso, named) : default;
        return table.Finish(release).Select(built => published > built.Date ? built with { Date = published } : built);
    }

    [GeneratedRegex(
        @"^(?<place>.+?)(-((?<year>[0-9]{4})_(?<week>[0-9]{1,2})|(?<latest>latest))\b.*|\.[a-z.]+)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FileName();
}
