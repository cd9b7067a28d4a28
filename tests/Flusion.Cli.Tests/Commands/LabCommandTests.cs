using System.Globalization;
using Flusion.IO.Outbreaks;

namespace Flusion.Cli.Tests.Commands;

public sealed class LabCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_forecast_sees_the_days_before_its_origin_and_is_scored_on_the_horizons_day()
    {
        var line = Write("line.csv", new Outbreak("line", [.. Enumerable.Range(0, 40).Select(day => 10.0 * day)]));

        var scores = Scores(line, "--models", "moving_average");

        // Days 13 to 19 average 160, and the horizons fall on days 26 and 33.
        Assert.Equal(
            ["line 20 7 moving_average 160 100", "line 20 14 moving_average 160 170"],
            scores.Select(row =>
                string.Join(
                    ' ',
                    new[] { "outbreak", "origin", "horizon", "model", "point", "abs_error" }.Select(column =>
                        row[column]
                    )
                )
            )
        );
    }

    [Fact]
    public void Ensembles_learn_from_one_half_and_are_scored_on_the_other()
    {
        var scores = Scores(
            Write("waves.csv", Waves(4)),
            "--models",
            "moving_average,exponential,var,ensembles",
            "--thin",
            "7"
        );

        var splits = scores
            .Where(row => row["model"].StartsWith("Ens", StringComparison.Ordinal))
            .ToLookup(row => row["model"], row => row["split"]);
        Assert.Equal(6, splits.Count);
        Assert.All(splits, ensemble => Assert.Equal(Enumerable.Repeat("test", 2 * 3 * 2), ensemble));
        var weights = Table("ensemble-weights.csv").Where(row => row["ensemble"] == "EnsWIS" && row["horizon"] == "7");
        Assert.Equal(1, weights.Sum(row => double.Parse(row["weight"], CultureInfo.InvariantCulture)), 1e-9);
        Assert.Equal(["1", "7"], Table("thinning.csv").Select(row => row["sampling_days"]));
        Assert.Contains("Spread against error", File.ReadAllText(folder.PathTo("out/report.html")));
    }

    [Fact]
    public void What_happens_after_an_origin_changes_no_forecast_from_it()
    {
        var training = Write("training.csv", Waves(4));
        var real = Waves(6)[5];
        double[] Altered(double[] values) => [.. values.Select((value, day) => day < 40 ? value : (5 * value) + day)];
        var altered = real with
        {
            Hospitalised = Altered(real.Hospitalised),
            Infectious = Altered(real.Infectious),
            Mobility = Altered(real.Mobility),
            Reproduction = Altered(real.Reproduction),
        };
        List<string> Early(Outbreak outbreak) =>
            [
                .. Scores(
                        Write("real.csv", outbreak),
                        "--train",
                        training,
                        "--models",
                        "var,exponential_multi,gbq,EnsRank,EnsWIS",
                        "--thin",
                        "1",
                        "--horizons",
                        "7"
                    )
                    .Where(row => row["origin"] == "40")
                    .Select(row => $"{row["model"]} {row["lower_95"]} {row["point"]}"),
            ];

        var forecasts = Early(real);

        Assert.Equal(5, forecasts.Count);
        Assert.Equal(forecasts, Early(altered));
    }

    [Fact]
    public void A_second_run_makes_only_what_is_missing_and_threads_change_no_byte()
    {
        var waves = Write("waves.csv", Waves(3));
        Tool.Succeed(
            "lab",
            waves,
            "--models",
            "exponential,linear_regression",
            "--threads",
            "2",
            "--out",
            folder.PathTo("whole")
        );
        Scores(waves, "--models", "exponential");

        var resumed = Tool.Succeed(
            "lab",
            waves,
            "--models",
            "exponential,linear_regression",
            "--threads",
            "1",
            "--out",
            folder.PathTo("out")
        );

        Assert.Contains("Reusing 1 of 2", resumed.Error);
        Assert.Equal(
            File.ReadAllBytes(folder.PathTo("whole/scores.csv")),
            File.ReadAllBytes(folder.PathTo("out/scores.csv"))
        );
        Assert.DoesNotContain(
            "Reusing",
            Tool.Succeed("lab", waves, "--models", "exponential", "--published", "--out", folder.PathTo("out")).Error
        );
    }

    [Fact]
    public void A_configured_model_competes_and_is_made_again_when_its_settings_change()
    {
        var line = Write("line.csv", new Outbreak("line", [.. Enumerable.Range(0, 40).Select(day => 10.0 * day)]));
        string PointWith(int window)
        {
            folder.Write("my.yaml", $"extends: lab\nmodels:\n  mine: {{type: moving_average, window: {window}}}");
            return Scores(line, "--config", folder.PathTo("my.yaml"), "--models", "mine")[0]["point"];
        }

        Assert.Equal("180", PointWith(window: 3));
        Assert.Equal("170", PointWith(window: 5));
    }

    [Fact]
    public void The_default_model_and_the_hubs_baseline_compete()
    {
        var waves = Write("waves.csv", Waves(3));

        var scores = Scores(waves, "--models", "flusion,baseline_flat,EnsMedian", "--every", "60", "--horizons", "7");

        Assert.Equal(
            ["EnsMedian 3", "baseline_flat 3", "flusion 3"],
            scores
                .CountBy(row => row["model"])
                .Select(model => $"{model.Key} {model.Value}")
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void One_bare_series_gets_every_model_and_the_ensembles_that_learn_nothing()
    {
        var scores = Scores(Write("bare.csv", new Outbreak("bare", Waves(1)[0].Hospitalised[..34])));

        Assert.Equal(16, scores.DistinctBy(row => row["model"]).Count());
    }

    [Theory]
    [InlineData("--models", "arma", "Did you mean arima?")]
    [InlineData("--models", "gbq", "--train")]
    [InlineData("--models", "var,EnsMedian", "at least two")]
    [InlineData("--horizons", "0", "whole number from 1")]
    [InlineData("--every", "100", "needs 114 days")]
    [InlineData("--population", "50", "more patients than the population")]
    public void A_bad_option_is_refused_before_anything_is_written(string option, string value, string message)
    {
        var run = Tool.Run("lab", Write("one.csv", Waves(1)), option, value, "--out", folder.PathTo("out"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(folder.PathTo("out")));
    }

    [Fact]
    public void Training_on_the_outbreak_under_study_is_refused() =>
        Assert.Contains(
            "among those to train on",
            Tool.Run(
                "lab",
                Write("one.csv", Waves(1)),
                "--train",
                Write("all.csv", Waves(3)),
                "--out",
                folder.PathTo("out")
            ).Error
        );

    private static Outbreak[] Waves(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(number =>
                {
                    double[] Wave(double peak, int peakDay) =>
                        [
                            .. Enumerable
                                .Range(0, 80)
                                .Select(day =>
                                    Math.Round(20 + (peak * Math.Exp(-Math.Pow((day - peakDay) / 18.0, 2))))
                                ),
                        ];
                    return new Outbreak(number.Text(), Wave(400 * (number + 1), 45 + number))
                    {
                        Infectious = Wave(5000 * (number + 1), 35 + number),
                        Mobility = [.. Enumerable.Range(0, 80).Select(day => day < 30 ? 1 : 0.6)],
                        Reproduction = [.. Enumerable.Range(0, 80).Select(day => 2 - (day / 40.0))],
                    };
                }),
        ];

    private string Write(string name, params Outbreak[] outbreaks)
    {
        OutbreakFile.Write(folder.PathTo(name), outbreaks);
        return folder.PathTo(name);
    }

    private List<Dictionary<string, string>> Table(string name) =>
        Tool.ParseCsv(File.ReadAllText(folder.PathTo($"out/{name}")));

    private List<Dictionary<string, string>> Scores(string path, params string[] options)
    {
        Tool.Succeed(["lab", path, "--out", folder.PathTo("out"), .. options]);
        return Table("scores.csv");
    }
}
