namespace Flusion.Benchmarks.Accuracy;

/// <summary>Every season of an open hub for which the reference data have releases and the hub's baseline.</summary>
internal static class OpenSeasons
{
    private const string FluAdmissions = "wk inc flu hosp";
    private const string FluTruth = "target-data/target-hospital-admissions.csv";
    private const string MetroTruth = "target-data/oracle-output.csv";

    private static readonly OpenSeason Covid = new("covid", "covid", "covid-2024-25", "2024-11-23", "2025-08-30")
    {
        Baseline = "CovidHub-baseline",
        Ensemble = "CovidHub-ensemble",
        Horizons = [0, 1, 2, 3],
        Rows = [CovidRow("COVID-19 2024/25")],
    };

    public static IReadOnlyList<OpenSeason> All { get; } =
    [
        FluSight("2023-24", "2023-10-14", "2024-04-27", "UMass-flusion"),
        FluSight("2024-25", "2024-11-23", "2025-05-31", "PSI-PROF"),
        Covid,
        Covid with
        {
            Name = "covid-short",
            Overlay = "data: {skip: [\"nhsn/**\"]}",
            Rows = [CovidRow("COVID-19 2024/25, without nhsn/")],
        },
        new("respicast", "respicast", "respicast-2024-25", "2024-10-23", "2025-05-28")
        {
            Baseline = "respicast-quantileBaseline",
            Ensemble = "respicast-hubEnsemble",
            Horizons = [1, 2, 3, 4],
            Rows = [RespiCastRow("ILI", "ISI-FluABCaster"), RespiCastRow("ARI", "ISI-FluBcast")],
        },
        new("metrocast", "metrocast", "metrocast-2024-25", "2025-01-25", "2025-05-31")
        {
            Baseline = "epiENGAGE-baseline",
            Ensemble = "epiENGAGE-ensemble_mean",
            Horizons = [0, 1, 2, 3],
            Rows =
            [
                new("MetroCast 2024/25, boroughs", "ILI ED visits", MetroTruth, "epiENGAGE-GBQR")
                {
                    ExcludedPlaces = ["NYC"],
                },
                new("MetroCast 2024/25, Texas", "Flu ED visits pct", MetroTruth, "epiforecasts-dyngam"),
            ],
        },
        Italy("2023-24", "influcast", "2023_46", "2024_13") with
        {
            Rows =
            [
                new("Italy 2023/24, nation", "ILI", "", "CSL_PoliTo-metaFlu")
                {
                    Places = ["IT"],
                    TruthAsOf = new DateOnly(2024, 4, 14),
                },
            ],
        },
        Italy("2024-25", "influcast-2024-25", "2024_45", "2025_17") with
        {
            Rows =
            [
                new("Italy 2024/25, nation", "ILI", "", "ISI-FluABCaster") { Places = ["IT"] },
                new("Italy 2024/25, regions", "ILI", "", BestTeam: null) { ExcludedPlaces = ["IT"] },
            ],
        },
    ];

    /// <summary>
    /// Two seasons as they would be after a change of case definition: the target starts anew, and its earlier seasons
    /// are only a related signal.
    /// </summary>
    public static IReadOnlyList<OpenSeason> WithNewSignal { get; } =
    [
        StartedAnew(
            "flusight-2024-25",
            """
            signals:
              nhsn: {ignore: [{to: 2024-10-31}], related: [earlier, ili_plus, flusurv]}
              earlier: {from: nhsn, ignore: [{to: 2022-08-31}, {from: 2024-05-01}]}
            """
        ),
        StartedAnew(
            "italy-2024-25",
            """
            signals:
              ili: {ignore: [{to: 2024-07-31}], related: [earlier]}
              earlier: {from: ili, ignore: [{seasons: [2009/10, 2020/21]}, {from: 2024-08-01}]}
            """
        ),
    ];

    private static OpenSeason StartedAnew(string name, string overlay)
    {
        var season = All.Single(season => season.Name == name);
        return season with
        {
            Name = $"new-signal-{name}",
            Overlay = overlay,
            Rows = [.. season.Rows.Select(row => row with { Name = $"{row.Name}, as a new signal" })],
        };
    }

    private static OpenSeason FluSight(string season, string from, string to, string bestTeam) =>
        new($"flusight-{season}", "default", "us", from, to)
        {
            Hub = $"flusight-{season}",
            Baseline = "FluSight-baseline",
            Ensemble = "FluSight-ensemble",
            Horizons = [0, 1, 2, 3],
            Rows =
            [
                new($"FluSight {season.Replace('-', '/')}", FluAdmissions, FluTruth, bestTeam)
                {
                    ExcludedPlaces = ["US", "78"],
                },
            ],
        };

    private static OpenSeason Italy(string season, string data, string from, string to) =>
        new($"italy-{season}", "influcast", data, from, to)
        {
            Baseline = "Influcast-quantileBaseline",
            Ensemble = "Influcast-Ensemble",
            Horizons = [1, 2, 3, 4],
            Rows = [],
        };

    private static SeasonRow CovidRow(string name) =>
        new(name, "wk inc covid hosp", "truth/final-admissions.csv", "UMass-ar6_pooled") { ExcludedPlaces = ["US"] };

    // Latvia's data had values of 100,000 for most of the season, which spoilt the baseline there.
    private static SeasonRow RespiCastRow(string illness, string bestTeam) =>
        new($"RespiCast 2024/25, {illness}", $"{illness} incidence", $"truth/final-{illness}_incidence.csv", bestTeam)
        {
            ExcludedPlaces = ["LV"],
            AveragesPlaces = true,
        };
}
