namespace Flusion.Cli.Tests.Commands.Curves;

public sealed class CurveStudyCommandTests : IDisposable
{
    private static readonly string[] Judging = ["--season", "2023/24", "--season-weeks", "10..30", "--samples", "11"];

    private readonly SmallProject project = new();
    private readonly string config;

    public CurveStudyCommandTests() =>
        config = project.Write(
            "study.yaml",
            """
            extends: pipeline.yaml
            models:
              seir: {type: seir_particle, particles: 100}
              flat: {type: baseline_flat, simulations: 100}
            curves: {methods: [seir, flat]}
            """
        );

    [Fact]
    public void The_saved_forecasts_give_the_studys_errors_and_the_SEIR_model_beats_a_flat_line_on_the_peak()
    {
        Study("out", "--save-forecasts");
        var errors = Tool.ParseCsv(File.ReadAllText(project.PathTo("out/errors.csv")));
        var again = Tool.ParseCsv(
            Tool.Succeed([
                "curves",
                "errors",
                project.PathTo("out"),
                "--truth",
                project.Truth,
                .. Judging,
                "--format",
                "csv",
            ]).Out
        );
        Assert.Equal(errors.Select(row => row["mae"]), again.Select(row => row["mae"]));
        var ranks = Tool.ParseCsv(File.ReadAllText(project.PathTo("out/ranks-over-measures.csv")));
        Assert.Equal("seir", ranks.First(row => row["feature"] == "peak_time")["model_id"]);
    }

    [Fact]
    public void Threads_change_no_byte()
    {
        Study("one", "--threads", "1");
        Study("two", "--threads", "2");
        Assert.All(Directory.GetFiles(project.PathTo("one")), path =>
            Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(project.PathTo($"two/{Path.GetFileName(path)}")))
        );
    }

    [Fact]
    public void Values_after_a_prediction_time_do_not_reach_its_forecast()
    {
        var lines = File.ReadAllLines(project.Truth);
        var changed = project.Write(
            "changed.csv",
            string.Join(
                '\n',
                lines.Select(line => line.StartsWith("2024-", StringComparison.Ordinal) ? line + "0" : line)
            )
        );
        Study("same", project.Truth, "--save-forecasts");
        Study("changed", changed, "--save-forecasts");
        Assert.All(Directory.GetFiles(project.PathTo("same/model-output/Local-seir")), path =>
            Assert.Equal(
                File.ReadAllBytes(path),
                File.ReadAllBytes(
                    path.Replace(project.PathTo("same"), project.PathTo("changed"), StringComparison.Ordinal)
                )
            )
        );
    }

    [Fact]
    public void A_season_without_releases_names_the_way_out_and_writes_nothing()
    {
        var run = Tool.Run(
            "curves",
            "study",
            "--data",
            project.Data,
            "--config",
            config,
            "--season",
            "2022/23",
            "--out",
            project.PathTo("out")
        );
        Assert.Contains("--final-data", run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(project.PathTo("out")));
    }

    public void Dispose() => project.Dispose();

    private void Study(string folder, params string[] options) =>
        Tool.Succeed([
            "curves",
            "study",
            "--data",
            project.Data,
            "--config",
            config,
            .. Judging,
            "--from",
            "2023-11-25",
            "--to",
            "2023-12-16",
            "--locations",
            "06",
            "--out",
            project.PathTo(folder),
            .. options,
        ]);
}
