using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>The NHSN table of data.cdc.gov, with the column names of its API or of its download.</summary>
internal sealed class NhsnLayout : ISourceLayout
{
    private const string Date = "weekendingdate";

    private static readonly string[] PlaceColumns = ["jurisdiction", "Geographic aggregation"];

    public KnownSource? Source => KnownSource.Nhsn;

    public bool Matches(TableHeader header) => header.Has(Date) && header.Has(PlaceColumns) && !header.Has("value");

    public IEnumerable<Release> Read(SourceTable table)
    {
        var rows = table.Rows;
        var release = table.NewRelease();
        var date = table.Header.Require(Date);
        var value = table.Options.Disease switch
        {
            Disease.Covid => table.ValueColumn("totalconfc19newadm", "Total COVID-19 Admissions"),
            Disease.Rsv => table.ValueColumn("totalconfrsvnewadm", "Total RSV Admissions"),
            _ => table.ValueColumn("totalconfflunewadm", "Total Influenza Admissions"),
        };

        // The rows of HHS regions are only sums of the states' rows.
        var place = rows.Memo(table.Header.Require(PlaceColumns), text =>
            table.Places.Known.Find(text)?.Scale == SpatialScale.Region ? null : table.CoveredSite(text)
        );
        while (rows.Read())
        {
            if (place.Value is { } site)
            {
                release.Add(site, table.MmwrWeekEnd(date), table.Value(value), rows.Where.Line);
            }
        }

        return table.Finish(release);
    }
}
