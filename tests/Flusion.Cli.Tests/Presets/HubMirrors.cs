using Flusion.IO.Fetch;
using Flusion.IO.Tables;
using Parquet.Serialization;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// Serves each hub from the reference data. Where those end before the hub's present rounds, the weeks in between are
/// simulated by repeating the year before.
/// </summary>
internal static class HubMirrors
{
    private const int DaysPerYear = 52 * 7;
    private const string ItalianPins =
        "Predizioni-Epidemiologiche-Italia/Influcast/4dd432098e22bf1c0069eaf7d97c34418f8a77a7/";

    private const string FluSightBounds = """

              max_prop_ed_visits:
                fn: cstm_check_tbl_value_max
                source: bounds.R
                args: {targets: {target: wk inc flu prop ed visits}, max_value: 0.25}
              max_hosp_popn_frac:
                fn: cstm_check_tbl_value_max_popn_frac
                source: bounds.R
                args: {targets: {target: wk inc flu hosp}, popn_frac: 0.0001}
        """;

    private static readonly DateOnly LastSimulatedWeek = Make.Date("2026-01-03");

    public static void Serve(LoopbackServer server, string preset)
    {
        Action<LoopbackServer> serve = preset switch
        {
            "flusight" => ServeFluSight,
            "covid" => ServeCovid,
            "rsv" => ServeRsv,
            "metrocast" => ServeMetroCast,
            "respicast" => ServeRespiCast,
            _ => ServeInflucast,
        };
        serve(server);
    }

    private static void ServeFluSight(LoopbackServer server)
    {
        const string Hub = FluSightSource.Hub;
        foreach (var pin in Tool.ParseCsv(Read("us/manifest.csv")))
        {
            server.Serve(
                new Uri(pin["url"]).AbsolutePath[1..],
                File.ReadAllBytes(ReferenceData.PathTo($"us/{pin["path"]}"))
            );
        }

        ServeFolders(server, Hub, "us", "hub-config", "auxiliary-data");
        server.Serve($"{Hub}hub-config/validations.yml", Read("us/hub-config/validations.yml") + FluSightBounds);
        server.Serve(
            $"{Hub}target-data/target-hospital-admissions.csv",
            Continued("us/nhsn/target-hospital-admissions_2025-07-19.csv", "date")
        );
        server.Serve(
            $"{Hub}target-data/target-ed-visits-prop.csv",
            Continued("us/nssp/target-ed-visits-prop_2025-08-30.csv", "date")
        );
    }

    private static void ServeCovid(LoopbackServer server)
    {
        const string Hub = "CDCgov/covid19-forecast-hub/main/";
        ServeFolders(server, Hub, "covid-2024-25", "hub-config", "auxiliary-data", "target-data");
        ServeEarlierYears(server);
    }

    private static void ServeRsv(LoopbackServer server)
    {
        const string Hub = "CDCgov/rsv-forecast-hub/main/";
        ServeFolders(server, Hub, "rsv-history", "hub-config", "auxiliary-data");
        ServeEarlierYears(server);

        // Admissions start in November 2024, so the weeks of autumn stay empty.
        var published = RowsOf("rsv-history/target-data/time-series.parquet");
        var newest = published.Where(row => row["as_of"] == "2025-08-27").ToList();
        var simulated = Continued(newest, "target_end_date").Select(row => With(row, "as_of", "2026-01-07"));
        var rows = published
            .Concat(simulated)
            .Select(row => new
            {
                target_end_date = row["target_end_date"],
                location = row["location"],
                target = row["target"],
                as_of = row["as_of"],
                observation = row["observation"] is { } cell ? PlainText.NumberOf(cell) : (double?)null,
            });
        using var file = new MemoryStream();
        ParquetSerializer.SerializeAsync(rows.ToList(), file).GetAwaiter().GetResult();
        server.Serve($"{Hub}target-data/time-series.parquet", file.ToArray());
    }

    private static void ServeMetroCast(LoopbackServer server)
    {
        const string Hub = "reichlab/flu-metrocast/main/";
        ServeFolders(server, Hub, "metrocast-history", "hub-config", "auxiliary-data");
        server.Serve(
            $"{Hub}target-data/latest-data.csv",
            Continued("metrocast-history/target-data/latest-data.csv", "target_end_date")
        );
    }

    private static void ServeRespiCast(LoopbackServer server)
    {
        const string Hub = "european-modelling-hubs/RespiCast-SyndromicIndicators/main/";
        ServeFolders(server, Hub, "respicast-2024-25", "hub-config", "supporting-files", "target-data");
    }

    private static void ServeInflucast(LoopbackServer server)
    {
        ServeFolders(server, ItalianPins, "influcast-2024-25", "sorveglianza");
        ServeFolders(server, InflucastSource.Hub, "influcast-2024-25", "sorveglianza");
        ServeFolders(server, InflucastSource.Hub, "influcast-ari", "sorveglianza");
        foreach (var target in new[] { "ARI", "ARI+_FLU_A", "ARI+_FLU_B" })
        {
            var season = $"sorveglianza/{(target == "ARI" ? "ARI" : "ARI+_FLU")}/2025-2026";
            var newest = Read($"influcast-ari/{season}/italia-2025_45-{target}.csv");
            server.Serve($"{InflucastSource.Hub}{season}/latest/italia-latest-{target}.csv", newest);
        }
    }

    private static void ServeEarlierYears(LoopbackServer server)
    {
        var pin = PinnedFile.NhsnEarlierYears;
        server.Serve(pin.Address, File.ReadAllBytes(ReferenceData.PathTo($"covid-2024-25/{pin.Path}")));
    }

    private static void ServeFolders(LoopbackServer server, string hub, string set, params string[] folders)
    {
        foreach (var folder in folders)
        {
            server.ServeFolder($"{hub}{folder}/", ReferenceData.PathTo($"{set}/{folder}"));
        }
    }

    private static string Read(string path) => File.ReadAllText(ReferenceData.PathTo(path));

    private static List<Dictionary<string, string>> RowsOf(string path)
    {
        var table = ForecastTable.ReadExact(ReferenceData.PathTo(path));
        Dictionary<string, string> RowAt(int row) =>
            table.Columns.ToDictionary(column => column.Name, column => column[row]);
        return [.. Enumerable.Range(0, table.RowCount).Select(RowAt)];
    }

    /// <summary>A CSV file with its simulated weeks.</summary>
    private static string Continued(string path, string dateColumn)
    {
        var rows = RowsOf(path);
        var lines = Continued(rows, dateColumn).Select(row => string.Join(',', row.Values));
        return string.Join('\n', lines.Prepend(string.Join(',', rows[0].Keys)));
    }

    private static IEnumerable<Dictionary<string, string>> Continued(
        List<Dictionary<string, string>> rows,
        string dateColumn
    )
    {
        var last = rows.Max(row => Make.Date(row[dateColumn]));
        foreach (var row in rows)
        {
            yield return row;
            var yearLater = Make.Date(row[dateColumn]).AddDays(DaysPerYear);
            if (yearLater > last && yearLater <= LastSimulatedWeek)
            {
                yield return With(row, dateColumn, yearLater.Iso());
            }
        }
    }

    private static Dictionary<string, string> With(Dictionary<string, string> row, string column, string cell) =>
        new(row) { [column] = cell };
}
