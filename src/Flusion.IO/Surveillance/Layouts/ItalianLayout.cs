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

    /// <summary>The week in the name of one of Italy's files, if it has one.</summary>
    public static EpiWeek? WeekInName(string fileName)
    {
        var name = FileName().Match(fileName);
        var week = new EpiWeek(name.Number("year"), name.Number("week"));
        return EpiCalendar.Iso.Exists(week) ? week : null;
    }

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
        var published = WeekInName(table.FileName) is { } named ? table.WeekEnd(EpiCalendar.Iso, named) : default;
        return table.Finish(release).Select(built => published > built.Date ? built with { Date = published } : built);
    }

    [GeneratedRegex(
        @"^(?<place>.+?)(-((?<year>[0-9]{4})_(?<week>[0-9]{1,2})|latest)\b.*|\.[a-z.]+)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FileName();
}
