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
        var rows = table.Rows;
        var site = new Site(PlaceOf(table).Code);
        var year = table.Header.Require("anno");
        var week = table.Header.Require("settimana");
        var value = table.ValueColumn("incidenza");
        var series = new PlainSeries(table);
        var builders = new Dictionary<SeriesLabel, ReleaseBuilder>();
        while (rows.Read())
        {
            if (series.IsWanted)
            {
                if (!builders.TryGetValue(series.Current, out var builder))
                {
                    builders[series.Current] = builder = table.NewRelease();
                }

                builder.Add(site, table.WeekEnd(EpiCalendar.Iso, year, week), table.Value(value), rows.Where.Line);
            }
        }

        // A region that missed a week still revises its earlier ones, and the round before must not see that.
        var named = WeekInName(table.FileName) is { } inName ? table.WeekEnd(EpiCalendar.Iso, inName) : default;
        return
        [
            .. from entry in builders
            from release in table.Finish(entry.Value)
            select release with
            {
                Date = named > release.Date ? named : release.Date,
                Target = entry.Key.Target,
            },
        ];
    }

    private static Location PlaceOf(SourceTable table)
    {
        var spelling = FileName().Match(table.FileName).Groups["place"].Value;
        var place = table.Places.Known.Find(spelling) ?? Italy.Geography.Find(spelling);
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

        return place;
    }

    [GeneratedRegex(
        @"^(?<place>.+?)(-((?<year>[0-9]{4})_(?<week>[0-9]{1,2})|latest)\b.*|\.[a-z.]+)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FileName();
}
