using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class DefaultPresetTests : IDisposable
{
    private const string Submission = "model-output/Local-flusion/2024-01-06-Local-flusion.csv";

    private readonly SmallProject project = new();

    public DefaultPresetTests() => Directory.Move(project.PathTo("data/cases"), project.PathTo("data/nhsn"));

    [Fact]
    public void With_every_stage_on_threads_and_later_releases_change_no_byte()
    {
        var first = Forecast("first", "--threads", "1");
        Array.ForEach(Directory.GetFiles(project.PathTo("data/nhsn"), "2024-*"), File.Delete);

        Assert.Equal(first, Forecast("blind", "--threads", "3"));
    }

    [Fact]
    public void Earlier_releases_teach_it_that_the_newest_week_is_a_tenth_short()
    {
        double Value(IEnumerable<Dictionary<string, string>> rows) =>
            double.Parse(rows.Single(row => row["location"] == "06")["value"], CultureInfo.InvariantCulture);

        var settled = Value(
            Tool.ParseCsv(File.ReadAllText(project.PathTo("data/nhsn/2024-02-24.csv")))
                .Where(row => row["date"] == "2023-12-30")
        );
        var nowcast = Value(
            Tool.ParseCsv(Forecast("out")).Where(row => row["horizon"] == "-1" && row["output_type_id"] == "0.5")
        );

        Assert.InRange(nowcast / settled, 0.98, 1.02);
    }

    [ReferenceFact]
    public void In_a_round_with_revisions_the_real_forecast_is_the_same_without_later_releases()
    {
        var (all, earlier) = (ReferenceData.PathTo("us"), project.PathTo("earlier"));
        foreach (
            var file in Directory
                .GetFiles(all, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(all, path))
        )
        {
            if (
                !file.StartsWith("nhsn", StringComparison.Ordinal)
                || string.CompareOrdinal(file[^14..^4], "2025-01-04") <= 0
            )
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(earlier, file)));
                File.Copy(Path.Combine(all, file), Path.Combine(earlier, file));
            }
        }

        string From(string data, string name)
        {
            Tool.Succeed(
                "backtest",
                "--data",
                data,
                "--config",
                "screen",
                "--bags",
                "1",
                "--from",
                "2025-01-11",
                "--to",
                "2025-01-11",
                "--out",
                project.PathTo(name)
            );
            return File.ReadAllText(project.PathTo($"{name}/model-output/Local-flusion/2025-01-11-Local-flusion.csv"));
        }

        Assert.Equal(From(all, "with"), From(earlier, "without"));
    }

    public void Dispose() => project.Dispose();

    private string Forecast(string name, params string[] options)
    {
        Tool.Succeed([
            "forecast",
            "--data",
            project.Data,
            "--date",
            "2024-01-06",
            "--bags",
            "2",
            "--out",
            project.PathTo(name),
            .. options,
        ]);
        return File.ReadAllText(project.PathTo($"{name}/{Submission}"));
    }
}
