using Flusion.Reports;

namespace Flusion.Studies.Lab;

/// <summary>The lab's page.</summary>
internal static class LabReport
{
    /// <summary>The forecasts of every outbreak would swell the page, and are in scores.csv.</summary>
    private const int MostOutbreaksDrawn = 8;
    private const double SpreadBin = 0.1;

    private static readonly ReportSection Ranks = new(
        "Ranks",
        10,
        "A normalised rank is the share of the models that did better on a forecast, averaged over forecasts: "
            + "0 is best. In the contest held_out, "
            + "nothing has seen the outbreaks in training. Horizons are in days."
    );

    private static readonly ReportSection Forecasts = new("Forecasts", 20);
    private static readonly ReportSection Ensembles = new("Ensembles", 30);
    private static readonly ReportSection Inputs = new("Thinned inputs", 40);
    private static readonly Field Model = new("model", "Model");
    private static readonly Field WisRank = new("wis_rank", "Normalised rank by WIS") { Decimals = 2, Reference = 0.5 };
    private static readonly Field ErrorRank = new("error_rank", "Normalised rank by absolute error")
    {
        Decimals = 2,
        Reference = 0.5,
    };
    private static readonly Field Coverage = new("coverage_95", "Outcomes in the 95% interval")
    {
        Percent = true,
        Reference = 0.95,
    };
    private static readonly string[] ContestAndHorizon = ["contest", "horizon"];

    public static Report Of(LabResults results, IEnumerable<string> warnings)
    {
        var (design, studied) = (results.Design, results.Design.Studied);
        return new Report(
            "Outbreak lab",
            [
                .. RankViews(results),
                ForecastView(results),
                WeightView(results),
                .. SpreadViews(results),
                ThinningView(results),
            ]
        )
        {
            Subtitle = design.Options.Published
                ? $"{studied.File.Path}, with the published methods and their defects"
                : studied.File.Path,
            Facts =
            [
                ("Outbreaks", studied.Outbreaks.Count.Text()),
                ("Trained on", design.Sets.Sum(set => set.Training.Count).Text()),
                ("Models", design.Models.Members.Count.Text()),
                ("Ensembles", design.Models.Ensembles.Count.Text()),
            ],
            Notices = Notice.OfWarnings(warnings),
        };
    }

    private static IEnumerable<ReportView> RankViews(LabResults results)
    {
        var overall = results.Ranks(standing => standing.Regime is null);
        yield return new ChartView(Ranks, "Mean rank", ChartKind.Bars, overall, WisRank, Model)
        {
            Selectors = ContestAndHorizon,
            HalfWidth = true,
        };
        yield return new ChartView(Ranks, "Coverage", ChartKind.Bars, overall, Coverage, Model)
        {
            Selectors = ContestAndHorizon,
            HalfWidth = true,
        };
        foreach (var (title, rank) in new[] { ("WIS rank by regime", WisRank), ("Error rank by regime", ErrorRank) })
        {
            yield return new ChartView(
                Ranks,
                title,
                ChartKind.HeatMap,
                results.Ranks(),
                new Field("regime", "Transmission at the origin"),
                Model
            )
            {
                Colour = rank,
                Selectors = ContestAndHorizon,
                HalfWidth = true,
                Note = "The regimes part at an R_eff of 0.5, 0.8, 1.2 and 3.",
            };
        }

        yield return new TableView(Ranks, "All figures", results.Ranks())
        {
            Selectors = [.. ContestAndHorizon, "regime"],
            Fields =
            [
                Model,
                new("n", "Forecasts"),
                WisRank,
                ErrorRank,
                new("wis", "Mean WIS"),
                new("mae", "Mean absolute error"),
                Coverage with
                {
                    Reference = null,
                },
                new("failed_fits", "Failed fits"),
            ],
        };
    }

    private static ChartView ForecastView(LabResults results)
    {
        const string Observed = "observed";
        var outbreaks = results
            .Tasks.Where(task => !task.IsTraining)
            .GroupBy(task => task.Outbreak)
            .Where(tasks => tasks.Any(task => task.IsScored))
            .ToList();
        var drawn = outbreaks.Where((_, index) => index % (((outbreaks.Count - 1) / MostOutbreaksDrawn) + 1) == 0);
        var rows = drawn.SelectMany(
            tasks => tasks.GroupBy(task => task.Horizon),
            (tasks, atHorizon) =>
                Enumerable.Concat(
                    tasks.Key.Hospitalised.Select(
                        IReadOnlyList<object?> (patients, day) =>
                            [tasks.Key.Name, atHorizon.Key, Observed, day, patients, null, null]
                    ),
                    atHorizon.SelectMany(
                        task => task.Entries,
                        IReadOnlyList<object?> (task, entry) =>
                            [
                                tasks.Key.Name,
                                task.Horizon,
                                entry.Key,
                                task.Origin + task.Horizon - 1,
                                entry.Value.Point,
                                entry.Value.Prediction.At(0.025),
                                entry.Value.Prediction.At(0.975),
                            ]
                    )
                )
        );
        var table = new ResultTable(
            ["outbreak", "horizon", "model", "day", "patients", "lower_95", "upper_95"],
            rows.SelectMany(part => part)
        );

        // A model that runs away would flatten every other line.
        var axis = new Field("patients", "Patients in hospital")
        {
            Min = 0,
            Max = 2 * drawn.Max(tasks => (double?)tasks.Key.Hospitalised.Max()),
        };
        return new ChartView(Forecasts, "Forecasts and outcomes", ChartKind.Lines, table, new Field("day", "Day"), axis)
        {
            Series = "model",
            Observed = Observed,
            Highlight = [.. results.Contests[0].Standings.Take(1).Select(standing => standing.Model)],
            Selectors = ["outbreak", "horizon"],
            Bounds = ("lower_95", "upper_95"),
            Note =
                "Each forecast is drawn on the day that it is for, with its 95% interval. "
                + $"At most {MostOutbreaksDrawn} outbreaks are shown.",
        };
    }

    private static ChartView WeightView(LabResults results)
    {
        var table = ResultTable.Of(
            results.Ensembles.ByMember,
            ("horizon", row => row.Learnt.Horizon),
            ("ensemble", row => $"{row.Learnt.Ensemble} {row.Learnt.Regime}".TrimEnd()),
            ("model", row => row.Model),
            ("weight", row => row.Weight)
        );
        return new ChartView(
            Ensembles,
            "Ensemble weights",
            ChartKind.HeatMap,
            table,
            new Field("ensemble", "Ensemble"),
            Model
        )
        {
            Colour = new Field("weight", "Weight") { Decimals = 2 },
            Selectors = ["horizon"],
            Note =
                "Learnt from the training outbreaks. "
                + "EnsRank has weights for each regime, and EnsReg adds an intercept.",
        };
    }

    private static IEnumerable<ChartView> SpreadViews(LabResults results)
    {
        var byHorizon = results
            .Spread.GroupBy(row => row.Horizon, row => row.Task)
            .OrderBy(tasks => tasks.Key)
            .ToList();
        var spread = new Field("spread", "Coefficient of variation of the models' points");
        var error = new Field("error", "Error of their median")
        {
            Percent = true,
            Min = 0,
            Max = 2,
        };
        var correlations = byHorizon
            .Where(tasks => tasks.Count() > 2)
            .Select(tasks => $"{SpreadAndError.Correlation([.. tasks]).Text("F2")} at {tasks.Key} days");
        var points = ResultTable.Of(
            results.Spread,
            ("horizon", row => row.Horizon),
            ("spread", row => row.Task.Spread),
            ("error", row => row.Task.Error)
        );
        yield return new ChartView(Ensembles, "Spread against error", ChartKind.Scatter, points, spread, error)
        {
            Selectors = ["horizon"],
            HalfWidth = true,
            Note = $"One point for each forecast. The correlation is {Wording.List(correlations)}.",
        };

        var bins = ResultTable.Of(
            byHorizon.SelectMany(tasks =>
                tasks
                    .GroupBy(task => (tasks.Key, Bin: (int)(task.Spread / SpreadBin)), task => task.Error)
                    .OrderBy(bin => bin.Key)
            ),
            ("horizon", bin => bin.Key.Key),
            ("spread", bin => (bin.Key.Bin + 0.5) * SpreadBin),
            ("error", bin => SampleQuantile.Of(bin, 0.5)),
            ("p10", bin => SampleQuantile.Of(bin, 0.1)),
            ("p90", bin => SampleQuantile.Of(bin, 0.9))
        );
        yield return new ChartView(Ensembles, "The error to expect", ChartKind.Lines, bins, spread, error)
        {
            Selectors = ["horizon"],
            Bounds = ("p10", "p90"),
            HalfWidth = true,
            Note = "The median error at each spread, in a band that holds 80% of the forecasts.",
        };
    }

    private static ChartView ThinningView(LabResults results) =>
        new(
            Inputs,
            "Accuracy with sparser covariates",
            ChartKind.Lines,
            results.Thinned(),
            new Field("sampling_days", "Days between samples of mobility and the number infectious"),
            new Field("wis", $"Mean WIS at {results.Design.Options.Horizons[0]} days") { Min = 0 }
        )
        {
            Series = "model",
            Note =
                "Days between samples are interpolated, and the newest sample is held. "
                + "Patients are known daily throughout.",
        };
}
