namespace Flusion.IO.Tests.Surveillance;

public class RealDataTests
{
    private static readonly Lazy<SurveillanceData> Us = new(() => Sources.ReadUs(ReferenceData.PathTo("us")));

    [ReferenceFact]
    public void The_us_folder_is_read_whole_and_without_a_warning()
    {
        Assert.Empty(Us.Value.Warnings);
        Assert.Equal(65, Us.Value.Find("nhsn").Releases.Count);
        Assert.Equal(
            "nhsn 53, nssp 51, ili 63, positivity 62, flusurv 19, burden 1",
            string.Join(", ", Us.Value.Signals.Select(signal => $"{signal.Name} {signal.Latest().Series.Count}"))
        );
        Assert.Equal(9_500_851 + 19_867_248 + 3_203_295, Us.Value.Geography.Find("Region 2").Population);
    }

    [ReferenceFact]
    public void Summers_before_2003_in_which_nobody_reported_are_gaps()
    {
        var weeks = Us
            .Value.Find("ili")
            .Latest()
            .Series[UnitedStates.Nation]
            .Observed()
            .Where(week => week.Date < Make.Date("2003-01-01"))
            .Select(week => EpiCalendar.Mmwr.SeasonWeekOf(week.Date))
            .ToList();
        Assert.Equal((10, 43), (weeks.Min(), weeks.Max()));
    }

    // Only the first two hold the very releases of the folder. The others were downloaded on other days, and some
    // values revised.
    [ReferenceTheory]
    [InlineData("hubverse-time-series.csv", "nhsn", 14_999, 1.0)]
    [InlineData("hhs-2024-01-03.csv", "nhsn", 3_700, 1.0)]
    [InlineData("nhsn-socrata-columns.csv", "nhsn", 9_000, 0.85)]
    [InlineData("nssp-socrata-api-page.json", "nssp", 6, 0.8)]
    [InlineData("ilinet-resaved-hhs.csv", "ili", 12_000, 0.95)]
    [InlineData("ilinet-state-cdcfluview.csv", "ili", 30_000, 0.98)]
    [InlineData("flusurv-export-2024-sites.csv", "flusurv", 300, 0.75)]
    [InlineData("flusurv-export-2025.csv", "flusurv", 300, 0.4)]
    public void Other_layouts_agree_with_the_us_folder(string file, string signal, int leastShared, double leastEqual)
    {
        var other = Sources.ReadUs(ReferenceData.PathTo($"us-formats/{file}")).Find(signal);
        var known = Us.Value.Find(signal);
        var pairs = other
            .Releases.SelectMany(release =>
            {
                // A release of admissions is compared with the one of the same week.
                var same = known.Merge(
                    known
                        .Releases.Where(candidate => signal != "nhsn" || candidate.Date == release.Date)
                        .Select(candidate => (candidate, DateOnly.MaxValue))
                );
                return release.Rows.SelectMany(place =>
                    place.Value.Select(row =>
                        (row.Value, Known: same.Series.GetValueOrDefault(place.Key)?[row.Date] ?? double.NaN)
                    )
                );
            })
            .Where(pair => !double.IsNaN(pair.Value + pair.Known))
            .ToList();

        var equal = pairs.Count(pair => pair.Value == pair.Known);
        Assert.True(
            pairs.Count >= leastShared && equal >= leastEqual * pairs.Count,
            $"{equal} of {pairs.Count} are equal."
        );
    }

    [ReferenceFact]
    public void A_page_of_the_nhsn_api_is_read() =>
        Assert.Contains(
            "US 2021-08-28 262",
            Sources.ReadUs(ReferenceData.PathTo("us-formats/nhsn-socrata-api-page.json")).Listing("nhsn"),
            StringComparison.Ordinal
        );

    [ReferenceFact]
    public void An_italian_round_sees_its_own_vintage()
    {
        var data = Sources.ReadItaly(ReferenceData.PathTo("influcast"));
        double Seen(string round) =>
            data.SnapshotAt(HubCalendar.Influcast.RoundOn(HubCalendar.Influcast.ParseDate(round, "")), ["ili"])
                .Signals["ili"]
                .Series[new LocationCode("IT")][Make.Date("2023-12-17")];

        Assert.Equal([15.01, 15.59, 15.78], new[] { Seen("2023_50"), Seen("2023_51"), Seen("2024_17") });
        Assert.Equal(22, data.Find("ili").Latest().Series.Count);
        Assert.All(data.Warnings, warning => Assert.Contains("expected", warning, StringComparison.Ordinal));
    }
}
