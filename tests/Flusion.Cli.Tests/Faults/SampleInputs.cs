using System.Text;

namespace Flusion.Cli.Tests.Faults;

/// <summary>A small valid file of every kind that the tool reads, and the command that reads each.</summary>
internal sealed class SampleInputs : IDisposable
{
    public const string Submission = "hub/model-output/A-a/2024-01-13-A-a.csv";

    private const string Forecast = "forecast --data @data --config @config.yaml --out @out";
    private const string Data = "data --data @data --config @config.yaml --date 2024-01-13 --format csv";
    private const string Validate = $"validate @{Submission} --hub @hub --format csv";

    private const string Configuration = """
        signals:
          nhsn: {source: nhsn, files: [nhsn/*], offset: 0.3, ignore: [{to: 2022-08-31, places: [CA]}]}
          ili: &rates {source: ilinet, scale: 4}
          flusurv: {<<: *rates, source: flusurv}
          burden: {source: burden}
        targets:
          cases: {type: weekly, signal: nhsn, horizons: [0, 1], whole_numbers: true}
        models:
          flusion: {type: ensemble, members: [flat], weights: {flat: 2}}
          flat: {type: baseline_flat}
        """;

    private const string Tasks = """
        {"schema_version": "https://example.org/v5.0.0/tasks-schema.json", "derived_task_ids": ["target_end_date"],
          "rounds": [{"round_id_from_variable": true, "round_id": "reference_date",
          "model_tasks": [{
            "task_ids": {"reference_date": {"required": null, "optional": ["2024-01-13"]}, "target": {"required": ["cases"], "optional": null},
              "horizon": {"required": [0], "optional": [1]}, "location": {"required": null, "optional": ["06", "US"]},
              "target_end_date": {"required": null, "optional": ["2024-01-13", "2024-01-20"]}},
            "output_type": {"quantile": {"output_type_id": {"required": [0.25, 0.5, 0.75]}, "is_required": true, "value": {"type": "double", "minimum": 0}}},
            "target_metadata": [{"target_id": "cases", "target_name": "cases", "target_units": "count", "target_keys": {"target": "cases"},
              "target_type": "continuous", "is_step_ahead": true, "time_unit": "week"}]}],
          "submissions_due": {"relative_to": "reference_date", "start": -6, "end": -3}}]}
        """;

    private const string Ili =
        "Title\nREGION TYPE,REGION,YEAR,WEEK,% WEIGHTED ILI,%UNWEIGHTED ILI,TOTAL "
        + "PATIENTS\nNational,X,2020,53,1.5,1,90\nStates,Texas,2021,1,X,2,80\n";

    private readonly TempFolder folder = new();

    public SampleInputs()
    {
        var admissions = Rows("date,location,value", 8, week =>
            $"{Make.Date("2024-01-06").AddDays(-7 * week).Iso()},06,{90 - (week * week)}"
        );
        Write("config.yaml", Configuration);
        Write("data/nhsn/a.csv", admissions);
        Write("data/nhsn/b.csv.gz", Packed.Gzip(Encoding.UTF8.GetBytes(admissions)));
        Write(
            "data/nhsn/c.xlsx",
            Packed.Workbook(
                (
                    "Data",
                    [
                        ["date", "location", "value"],
                        [Make.Date("2024-01-06"), 6, 90],
                    ]
                )
            )
        );
        Write(
            "data/nhsn.json",
            "[{\"weekendingdate\": \"2024-01-06T00:00:00.000\", \"jurisdiction\": \"CA\", \"totalconfflunewadm\": "
                + "\"90.0\"}]"
        );
        Write(
            "data/locations.csv",
            "location,location_name,population,region\nUS,US,300000,\n06,California,40000,Region 9\n"
        );
        Write("data/ili.csv", Ili);
        Write("data/ili.zip", Packed.Zip(("ILINet.csv", Ili)));
        Write(
            "data/flusurv.csv",
            "CATCHMENT,NETWORK,YEAR,YEAR,WEEK,AGE CATEGORY,WEEKLY RATE\nEntire "
                + "Network,FluSurv-NET,2022-23,2023,1,Overall,7\n\nSource: made up\n"
        );
        Write("data/burden.csv", "Season,Estimate\n2021-2022,NA\n2022-2023,475000\n");
        Write("truth.csv", "as_of,date,location,value\n2024-01-20,2024-01-13,06,95\n2024-01-20,2024-01-20,06,99\n");
        Write("outbreak.csv", Rows("outbreak,day,hospitalised,mobility", 60, day => $"a,{day},{day * (60 - day)},0.5"));
        Write("weights.csv", "model_id,horizon,weight\nA-a,0,0.25\nA-a,1,1\nB-b,,0.75\n");
        Write("hub/hub-config/tasks.json", Tasks);
        Write(
            "hub/hub-config/admin.json",
            "{\"file_format\": [\"csv\", \"parquet\"], \"timezone\": \"US/Eastern\", \"model_output_dir\": "
                + "\"model-output\"}"
        );
        var forecasts = Rows(
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value",
            6,
            row =>
                $"2024-01-13,cases,{row / 3},2024-01-{13 + (row / 3 * 7)},06,quantile,{(((row % 3) + 1) * 0.25).Text()},{90 + row}"
        );
        Write(Submission, forecasts);
        Write("hub/model-output/B-b/2024-01-13-B-b.csv", forecasts);
        Write("hub/model-metadata/A-a.yml", "team_abbr: A\nmodel_abbr: a\n");
        Write(
            "hub/hub-config/model-metadata-schema.json",
            "{\"type\": \"object\", \"properties\": {\"team_abbr\": {\"type\": \"string\", \"pattern\": \"^[A-Z]+$\"}}}"
        );
        Tool.Succeed(Arguments($"convert @{Submission} --file-format parquet --out @parquet"));
    }

    /// <summary>A file, and a command that reads it; @ starts a path in the folder.</summary>
    public static TheoryData<string, string> Readers =>
        new()
        {
            { "config.yaml", Forecast },
            { "data/nhsn/a.csv", Forecast },
            { "data/nhsn/b.csv.gz", Data },
            { "data/nhsn/c.xlsx", Data },
            { "data/nhsn.json", Data },
            { "data/locations.csv", Forecast },
            { "data/ili.csv", Data },
            { "data/ili.zip", Data },
            { "data/flusurv.csv", Data },
            { "data/burden.csv", Data },
            { "truth.csv", "score @hub --truth @truth.csv --format csv" },
            { Submission, "score @hub --truth @truth.csv --format csv" },
            { Submission, "ensemble @hub --method linear-pool --name E-e --out @out" },
            { Submission, Validate },
            { "parquet/model-output/A-a/2024-01-13-A-a.parquet", "score @parquet --truth @truth.csv --format csv" },
            { "weights.csv", "ensemble @hub --method mean --weights @weights.csv --name E-e --out @out" },
            { "hub/hub-config/tasks.json", Validate },
            { "hub/hub-config/tasks.json", $"{Forecast} --hub @hub" },
            { "hub/hub-config/admin.json", Validate },
            {
                "hub/hub-config/model-metadata-schema.json",
                "validate @hub/model-metadata/A-a.yml --hub @hub --format csv"
            },
            { "hub/model-metadata/A-a.yml", "validate @hub/model-metadata/A-a.yml --hub @hub --format csv" },
            { "data/nhsn/a.csv", "curves features @data/nhsn/a.csv --format csv" },
            { "outbreak.csv", "lab @outbreak.csv --population 5000 --models moving_average --out @out" },
        };

    public string PathTo(string relativePath) => folder.PathTo(relativePath);

    public string[] Arguments(string command) =>
        [.. command.Split(' ').Select(word => word is ['@', .. var path] ? PathTo(path) : word)];

    public void Write(string path, string text) => folder.Write(path, text);

    public void Write(string path, byte[] content) => File.WriteAllBytes(folder.Write(path, ""), content);

    public void Dispose() => folder.Dispose();

    private static string Rows(string header, int count, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(0, count).Select(row).Prepend(header)) + "\n";
}
