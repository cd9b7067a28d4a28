using System.Globalization;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace Flusion.Cli.Tests;

/// <summary>Scores of real hubs against the published ones.</summary>
public class ScoreCommandReferenceTests
{
    private static readonly string[] PaperSettings =
    [
        "--truth",
        At("flusight-2023-24/target-data"),
        "--target",
        "wk inc flu hosp",
        "--horizons",
        "0..3",
        "--from",
        "2023-10-14",
        "--to",
        "2024-04-27",
        "--exclude-locations",
        "US,78",
        "--baseline",
        "FluSight-baseline",
    ];

    [ReferenceFact]
    public void FluSight_2023_24_gives_every_row_of_the_papers_table_1()
    {
        var ours = Score([
            At("flusight-2023-24"),
            .. PaperSettings,
            "--exclude-models",
            "FluSight-lop_norm",
            "--min-submitted",
            "2/3",
        ]);
        var published = Published("flusight-2023-24/published-scores/scores_by_model_flusight_all.csv");
        Assert.Equal(published.Count, ours.Count);
        published.ForEach(row => AssertAsPrinted(row, ours.Single(own => own["model_id"] == row["model"])));
    }

    [ReferenceFact]
    public void The_papers_components_give_their_published_scores()
    {
        var ours = Score([
            At("flusight-2023-24/published-components"),
            At("flusight-2023-24/model-output/FluSight-baseline"),
            .. PaperSettings,
        ]);
        var published = Published("flusight-2023-24/published-scores/scores_by_model_flusion_components.csv");
        Assert.Equal(["0.625", "0.698", "0.815", "1.000"], ours.Select(row => Number(row["relative_wis"]).Text("F3")));

        // These files were rounded to three decimals, which moves a few quantiles onto their observation.
        ours.ForEach(own =>
            AssertAsPrinted(published.Single(row => row["model"] == own["model_id"]), own, coverageTolerance: 1.5e-3)
        );
    }

    [ReferenceTheory]
    [InlineData(
        "wk inc flu hosp",
        "exp_pairwise_scores.csv",
        """
            wis ae_median=mae interval_coverage_80=coverage_80 interval_coverage_90=coverage_90 wis_relative_skill=unscaled_relative_wis
            wis_scaled_relative_skill=relative_wis ae_median_relative_skill=unscaled_relative_mae ae_median_scaled_relative_skill=relative_mae
            """
    )]
    [InlineData("wk flu hosp rate category", "exp_pmf_scores.csv", "log_score rps")]
    public void The_hubverse_examples_agree(string target, string file, string columns) =>
        AssertEqual(
            Published($"hubverse/hub-examples/{file}"),
            Score(
                At("hubverse/hub-examples/forecast_outputs.csv"),
                "--truth",
                At("hubverse/hub-examples/forecast_oracle_output.csv"),
                "--target",
                target,
                "--by",
                "location",
                "--baseline",
                "Flusight-baseline"
            ),
            keys: "model_id location",
            columns,
            1e-9
        );

    [ReferenceTheory]
    [InlineData(
        "ILI/2023-2024/italia-2024_15-ILI.csv",
        """
            n rounds wis mae rel_wis=relative_wis rel_mae=relative_mae cov50=coverage_50 cov90=coverage_90
            median_std_rank_wis=median_wis_rank median_std_rank_ae=median_ae_rank
            """
    )]
    [InlineData(
        "ILI/2023-2024/latest",
        "rel_wis_final_truth=relative_wis rel_mae_final_truth=relative_mae cov90_final_truth=coverage_90"
    )]
    public void Influcasts_national_table_agrees(string truth, string columns) =>
        AssertEqual(
            Published("influcast/expected.csv"),
            Score(
                At("influcast"),
                "--truth",
                At($"influcast/sorveglianza/{truth}"),
                "--locations",
                "IT",
                "--from",
                "2023_46",
                "--to",
                "2024_13",
                "--baseline",
                "Influcast-quantileBaseline"
            ),
            keys: "model=model_id",
            columns,
            1e-6
        );

    [ReferenceFact]
    public void Influcasts_regional_scores_agree()
    {
        var ours = Score(
            At("influcast"),
            "--truth",
            At("influcast"),
            "--as-of",
            "2024_15",
            "--by",
            "location",
            "--baseline",
            "Influcast-quantileBaseline"
        );
        var published = Published("influcast/expected-regional-relative-wis.csv")
            .SelectMany(region =>
                region
                    .Skip(1)
                    .Select(model => new Row
                    {
                        ["location"] = Italy.Geography.Find(region["region"]).Code.Value,
                        ["model_id"] = model.Key,
                        ["relative_wis"] = model.Value,
                    })
            );
        AssertEqual(
            [.. published],
            ours.FindAll(row => row["location"] != "IT"),
            keys: "model_id location",
            "relative_wis",
            1e-6
        );
    }

    [ReferenceFact]
    public void The_14_published_bin_scores_agree()
    {
        using var folder = new TempFolder();
        var published = Published("flusight-ili-bins/single-forecast/expected.csv");
        var truth = folder.Write(
            "truth.csv",
            "Year,Calendar Week,Location,Target,Valid Bin_start_incl\n"
                + string.Concat(published.Select(row => $"2016,20,US National,{row["target"]},{row["observed"]}\n"))
        );
        var ours = Score(
            At("flusight-ili-bins/single-forecast/EW20-2016-sample2-national.csv"),
            "--truth",
            truth,
            "--by",
            "target"
        );
        AssertEqual(
            published,
            ours,
            keys: "target",
            "published_log_score=bin_log_score published_multibin_log_score=multibin_log_score",
            1e-12
        );
    }

    [ReferenceFact]
    public void The_published_season_means_of_one_region_agree()
    {
        var ours = Score(
                At("flusight-ili-bins/2016-2017/hhs1-full-season"),
                "--truth",
                At("flusight-ili-bins/2016-2017/wili.csv"),
                "--horizons",
                "1"
            )
            .ToDictionary(row => row["model_id"], row => Number(row["bin_log_score"]));
        Assert.Equal(-2.507623385819674, ours["ReichLab_sarima_seasonal_difference_FALSE"], 1e-12);
        Assert.Equal(-2.560214059412622, ours["ReichLab_sarima_seasonal_difference_TRUE"], 1e-12);
    }

    [ReferenceTheory]
    [InlineData("2016-2017", "target-multivals.csv", "")]
    [InlineData("2015-2016", "Targets_15-16.csv", "--round-observed 1 --horizons 1..4")]
    public void Every_recomputed_bin_score_agrees(string season, string truth, string options)
    {
        var folder = $"flusight-ili-bins/{season}";
        var ours = Score([
            At(folder),
            "--truth",
            At($"{folder}/{truth}"),
            "--by",
            "round",
            "--show",
            "tasks",
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        ours.ForEach(row => row["forecast_week"] = row["round"][5..].TrimStart('0'));
        AssertEqual(
            Published($"{folder}/expected-scores.csv"),
            ours,
            keys: "model=model_id forecast_week location target",
            "log_score=bin_log_score",
            1e-8
        );
    }

    private static string At(string path) => ReferenceData.SkipReason is null ? ReferenceData.PathTo(path) : path;

    private static List<Row> Published(string path) => Tool.ParseCsv(File.ReadAllText(At(path)));

    private static List<Row> Score(params string[] arguments) =>
        Tool.ParseCsv(Tool.Succeed(["score", .. arguments, "--format", "csv"]).Out);

    private static double Number(string cell) =>
        cell == "Inf" ? double.PositiveInfinity : double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>Names are separated by spaces, and written <c>theirs=ours</c> where they differ.</summary>
    private static void AssertEqual(List<Row> published, List<Row> ours, string keys, string columns, double tolerance)
    {
        static string[][] Pairs(string names) => [.. names.Split(' ', '\n').Select(name => name.Trim().Split('='))];
        var byKey = ours.ToDictionary(row => string.Join('|', Pairs(keys).Select(name => row[name[^1]])));
        Assert.Equal(published.Count, ours.Count);
        foreach (var row in published)
        {
            var own = byKey[string.Join('|', Pairs(keys).Select(name => row[name[0]]))];
            Assert.All(Pairs(columns), name => Assert.Equal(Number(row[name[0]]), Number(own[name[^1]]), tolerance));
        }
    }

    private static void AssertAsPrinted(Row published, Row own, double coverageTolerance = 1e-12)
    {
        (string Theirs, string Ours)[] rounded =
        [
            ("wis", "wis"),
            ("wis_scaled_relative_skill", "relative_wis"),
            ("ae_median", "mae"),
            ("ae_median_scaled_relative_skill", "relative_mae"),
            ("interval_coverage_50", "coverage_50"),
            ("interval_coverage_95", "coverage_95"),
        ];
        Assert.All(rounded, name =>
            Assert.Equal(
                Number(published[name.Theirs]),
                Number(Number(own[name.Ours]).Text("G3")),
                name.Ours.Contains("coverage") ? coverageTolerance : 0
            )
        );
        Assert.Equal(Number(published["prop"]), Number(own["submitted"]), 1e-12);
        Assert.All(QuantileLevelSet.Standard, level =>
            Assert.Equal(
                Number(published[$"q_coverage_{level.Value.Text("F3")}"]),
                Number(own[$"quantile_coverage_{level}"]),
                coverageTolerance
            )
        );
    }
}
