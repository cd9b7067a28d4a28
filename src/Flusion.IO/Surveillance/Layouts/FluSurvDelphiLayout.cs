using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// FluSurv-NET as the Delphi Epidata API gives it: a row for each site and week, with a column for each group.
/// </summary>
internal sealed class FluSurvDelphiLayout : ISourceLayout
{
    public KnownSource? Source => KnownSource.Flusurv;

    public bool Matches(TableHeader header) => header.Has("epiweek") && header.Has("rate_overall");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var release = table.NewRelease();
        var week = table.Header.Require("epiweek");
        var value = table.ValueColumn("rate_overall");
        var place = rows.Memo(table.Header.Require("location"), text => FluSurvExportLayout.SiteOf(table, text));
        while (rows.Read())
        {
            if (place.Value is { } site)
            {
                var (year, number) = Math.DivRem(rows.Integer(week), 100);
                release.Add(
                    site,
                    table.WeekEnd(EpiCalendar.Mmwr, new EpiWeek(year, number)),
                    table.Value(value),
                    rows.Where.Line
                );
            }
        }

        return table.Finish(release);
    }
}
