namespace Flusion.Simulation.Demo;

/// <summary>The simulated signals in the layouts of the real ones.</summary>
internal sealed class DemoTables(SimulatedSurveillance data, DemoOptions options)
{
    /// <summary>
    /// The final admissions and emergency-visit shares of the whole season, to score against. No forecast reads this
    /// file.
    /// </summary>
    public const string Truth = "target-data/simulated-final-values.csv";

    private const int SeasonsOfAdmissions = 2;

    private static readonly string[] FluSurvSites =
    [
        "CA",
        "CO",
        "CT",
        "GA",
        "MD",
        "MI",
        "MN",
        "NM",
        "OH",
        "OR",
        "TN",
        "UT",
    ];

    private readonly EpiCalendar calendar = SimulatedSurveillance.Calendar;
    private readonly List<Location> hubPlaces =
    [
        .. data.Geography.Locations.Where(place => place.Scale != SpatialScale.Region),
    ];

    /// <summary>Like the real downloads, the long histories end before the round's season.</summary>
    private IEnumerable<DateOnly> PastWeeks =>
        data.Weeks.Where(week => calendar.SeasonOf(week).StartYear < data.Season.StartYear);

    private IEnumerable<DateOnly> RecentWeeks =>
        data.Weeks.Where(week => calendar.SeasonOf(week).StartYear >= data.Season.StartYear - SeasonsOfAdmissions);

    public IEnumerable<(string Path, ResultTable Table)> Files()
    {
        yield return (
            "auxiliary-data/locations.csv",
            ResultTable.Of(
                hubPlaces,
                ("abbreviation", place => place.Abbreviation),
                ("location", place => place.Code),
                ("location_name", place => place.Name),
                ("population", place => place.Population),
                ("region", place => place.Region)
            )
        );
        foreach (var release in RecentWeeks.Where(week => week <= options.Round.Cutoff).TakeLast(options.Releases))
        {
            var admissions = Release(release, (place, week) => data.AdmissionsAsOf(place, week, release));
            yield return ($"nhsn/simulated-hospital-admissions_{release.Iso()}.csv", admissions);
            yield return ($"nssp/simulated-ed-visits-prop_{release.Iso()}.csv", Release(release, ShareOfVisits));
        }

        yield return (
            "fluview/simulated-ILINet.csv",
            FluView(
                ("% WEIGHTED ILI", (place, counts) =>
                    place.Scale == SpatialScale.State ? "X" : Percent(counts.IliPatients, counts.Patients)
                ),
                ("%UNWEIGHTED ILI", (_, counts) => Percent(counts.IliPatients, counts.Patients)),
                ("ILITOTAL", (_, counts) => counts.IliPatients),
                ("TOTAL PATIENTS", (_, counts) => counts.Patients)
            )
        );
        yield return (
            "fluview/simulated-NREVSS_Clinical_Labs.csv",
            FluView(
                ("TOTAL SPECIMENS", (_, counts) => counts.Specimens),
                ("PERCENT POSITIVE", (_, counts) => Percent(counts.Positives, counts.Specimens))
            )
        );
        yield return ("flusurv/simulated-rates.csv", FluSurv());
        yield return (
            "flusurv/simulated-burden-estimates.csv",
            ResultTable.Of(
                PastWeeks.GroupBy(calendar.SeasonOf),
                ("Season", season => season.Key),
                ("Estimate", season =>
                    Math.Round(
                        season.Sum(week => data.Final(data.Geography[UnitedStates.Nation], week).Admissions) / 100
                    ) * 100
                )
            )
        );
        yield return (
            Truth,
            new ResultTable(
                ["target", "date", "location", "value"],
                RecentWeeks
                    .SelectMany(_ => hubPlaces, (week, place) => (week, place))
                    .SelectMany(row =>
                        new object?[][]
                        {
                            [
                                DemoHubConfig.Admissions,
                                row.week,
                                row.place.Code,
                                data.Final(row.place, row.week).Admissions,
                            ],
                            [
                                DemoHubConfig.EmergencyVisits,
                                row.week,
                                row.place.Code,
                                ShareOfVisits(row.place, row.week),
                            ],
                        }
                    )
            )
        );
    }

    private static double Percent(double part, double whole) => Math.Round(100 * part / whole, 4);

    private double ShareOfVisits(Location place, DateOnly week) =>
        Math.Round(data.Final(place, week).FluVisits / data.Final(place, week).EmergencyVisits, 4);

    private ResultTable Release(DateOnly release, Func<Location, DateOnly, double> valueOf) =>
        new(
            ["date", "location", "location_name", "value"],
            RecentWeeks
                .Where(week => week <= release)
                .SelectMany(
                    _ => hubPlaces,
                    (week, place) => new object?[] { week, place.Code, place.Name, valueOf(place, week) }
                )
        );

    private ResultTable FluView(params (string Name, Func<Location, WeekCounts, object> Cell)[] measures) =>
        new(
            ["REGION TYPE", "REGION", "YEAR", "WEEK", .. measures.Select(measure => measure.Name)],
            PastWeeks.SelectMany(
                _ => data.Geography.Locations,
                IReadOnlyList<object?> (week, place) =>
                    [
                        place.Scale switch
                        {
                            SpatialScale.Nation => "National",
                            SpatialScale.Region => "HHS Regions",
                            _ => "States",
                        },
                        place.Scale == SpatialScale.Nation ? "X" : place.Name,
                        calendar.WeekOf(week).Year,
                        calendar.WeekOf(week).Week,
                        .. measures.Select(measure => measure.Cell(place, data.Final(place, week))),
                    ]
            )
        );

    // The network reports from October to April, and finds more of the cases each season, which the burden estimates
    // correct.
    private ResultTable FluSurv()
    {
        double Rate(Location place, DateOnly week)
        {
            var found = 0.6 * Math.Pow(0.92, data.Season.StartYear - calendar.SeasonOf(week).StartYear);
            return Math.Round(
                found * data.Final(place, week).Admissions * 100_000 / place.Population.GetValueOrDefault(),
                1
            );
        }

        var sites = hubPlaces
            .Where(place => place.Scale == SpatialScale.Nation || FluSurvSites.Contains(place.Abbreviation))
            .ToList();
        return new ResultTable(
            ["CATCHMENT", "NETWORK", "MMWR-YEAR", "MMWR-WEEK", "AGE CATEGORY", "WEEKLY RATE"],
            PastWeeks
                .Where(week => calendar.WeekOf(week).Week is >= 40 or <= 17)
                .SelectMany(
                    _ => sites,
                    (week, site) =>
                        new object?[]
                        {
                            site.Scale == SpatialScale.Nation ? "Entire Network" : site.Name,
                            "FluSurv-NET",
                            calendar.WeekOf(week).Year,
                            calendar.WeekOf(week).Week,
                            "Overall",
                            Rate(site, week),
                        }
                )
        );
    }
}
