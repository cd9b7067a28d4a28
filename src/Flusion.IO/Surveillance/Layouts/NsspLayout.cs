using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// The NSSP table of data.cdc.gov: percentages of emergency visits by county. The county "All" is the state.
/// </summary>
internal sealed class NsspLayout : ISourceLayout
{
    public KnownSource? Source => KnownSource.Nssp;

    public bool Matches(TableHeader header) =>
        header.Has("week_end")
        && header.Has("geography")
        && header.Keys.Any(key => key.StartsWith("percentvisits", StringComparison.Ordinal));

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var release = table.NewRelease();
        var date = table.Header.Require("week_end");
        var county = table.Header.Find("county");
        var value = table.Options.Disease switch
        {
            Disease.Covid => table.ValueColumn("percent_visits_covid"),
            Disease.Rsv => table.ValueColumn("percent_visits_rsv"),
            _ => table.ValueColumn("percent_visits_influenza"),
        };
        var isWholeState = rows.Memo(county, text => county < 0 || CellText.Key(text) == "all");
        var place = rows.Memo(table.Header.Require("geography"), table.CoveredSite);
        while (rows.Read())
        {
            if (isWholeState.Value && place.Value is { } site)
            {
                // Rounding gives the very number that the hub publishes as a proportion.
                release.Add(
                    site,
                    table.MmwrWeekEnd(date),
                    Math.Round(table.Percentage(value) / 100, 12),
                    rows.Where.Line
                );
            }
        }

        return table.Finish(release);
    }
}
