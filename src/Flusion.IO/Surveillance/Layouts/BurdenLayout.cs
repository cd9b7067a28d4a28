using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// An estimate of the nation's total for each season. It stands at the season's last week, so no round within the
/// season sees it.
/// </summary>
internal sealed class BurdenLayout : ISourceLayout
{
    public KnownSource? Source => KnownSource.Burden;

    public bool Matches(TableHeader header) => header.Has("season") && header.Has("estimate");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var release = table.NewRelease();
        var seasons = table.Header.Require("season");
        var value = table.ValueColumn("estimate");
        var nation = table.Places.Known.Nation
            ?? throw new InputException(
                table.Header.Where,
                "these are estimates for a nation, but no place is one.",
                "Give one place the scale \"nation\" in locations.csv."
            );
        while (rows.Read())
        {
            var season = Season.TryParse(rows.Text(seasons), out var parsed)
                ? parsed
                : throw rows.Fault(seasons, "is not a season.", "Write it as 2022-2023 or 2022/23.");
            release.Add(new Site(nation.Code), table.Calendar.LastDayOf(season), table.Value(value), rows.Where.Line);
        }

        return table.Finish(release);
    }
}
