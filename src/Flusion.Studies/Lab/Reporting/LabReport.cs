using Flusion.Reports;

namespace Flusion.Studies.Lab;

/// <summary>The lab's page.</summary>
internal static class LabReport
{
    private static readonly ReportSection Ranks = new(
        "Ranks",
        10,
        "A normalised rank is the share of the models that did better on a forecast, averaged over forecasts: "
            + "0 is best. In the contest held_out, "
            + "nothing has seen the outbreaks in training. Horizons are in days."
    );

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
        var design = results.Design;
        var studied = design.Studied;
        return new Report(
            "Outbreak lab",
            [.. RankViews(results), LabForecastView.Of(results), .. LabEnsembleViews.Of(results), ThinningView(results)]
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
        var overall = results.Ranks(byRegime: false);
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
