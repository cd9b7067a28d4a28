using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// FluSurv-NET as FluView exports it: a row for each age, sex, race and virus group, of which "Overall" is the site's
/// rate.
/// </summary>
internal sealed class FluSurvExportLayout : ISourceLayout
{
    private const string EntireNetwork = "entirenetwork";

    public KnownSource? Source => KnownSource.Flusurv;

    public bool Matches(TableHeader header) => header.Has("catchment") && header.Has("weekly_rate");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var header = table.Header;
        var release = table.NewRelease();
        var week = header.Require("MMWR-WEEK", "WEEK");
        var value = table.ValueColumn("WEEKLY RATE");
        var catchment = header.Require("CATCHMENT");

        // Newer exports name two columns YEAR: the season, and the year of the week.
        var years =
            header.Has("MMWR-YEAR") || header.FindAll("YEAR").Count < 2
                ? [header.Require("MMWR-YEAR", "YEAR")]
                : header.FindAll("YEAR");
        var groups = Enumerable
            .Range(0, header.Keys.Count)
            .Where(column => header.Keys[column].EndsWith("category", StringComparison.Ordinal))
            .Select(column => rows.Memo(column, text => CellText.Key(text) == "overall"))
            .ToArray();

        // The network's two halves, EIP and IHSP, are each called "Entire Network" too.
        var network = header.Find("NETWORK");
        var isNation = rows.Memo(catchment, text => CellText.Key(text) == EntireNetwork);
        var isWhole = rows.Memo(network, text => network < 0 || CellText.Key(text) == "flusurvnet");
        var place = rows.Memo(catchment, text => SiteOf(table, text));
        while (rows.Read())
        {
            if (
                Array.TrueForAll(groups, isOverall => isOverall.Value)
                && (!isNation.Value || isWhole.Value)
                && place.Value is { } site
            )
            {
                var year = rows.Bytes(years[^1]).Length > 4 && years.Count > 1 ? years[0] : years[^1];
                release.Add(site, table.WeekEnd(EpiCalendar.Mmwr, year, week), table.Value(value), rows.Where.Line);
            }
        }

        return table.Finish(release);
    }

    /// <summary>A site as FluView or Delphi names it. New York has two.</summary>
    internal static Site? SiteOf(SourceTable table, string name) =>
        CellText.Key(name) switch
        {
            EntireNetwork or "networkall" => table.CoveredSite(UnitedStates.Nation.Value),
            "networkeip" or "networkihsp" => null,
            "newyorkalbany" or "nyalbany" => table.CoveredSite("New York"),
            "newyorkrochester" or "nyrochester" => table.CoveredSite("New York") is { } state
                ? state with
                {
                    Part = 1,
                }
                : null,
            _ => table.CoveredSite(name),
        };
}
