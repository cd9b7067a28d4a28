using Flusion.Reports;

namespace Flusion.Studies.Lab;

/// <summary>The charts of learnt weights, and of what the models' disagreement says about their error.</summary>
internal static class LabEnsembleViews
{
    private const double SpreadBinWidth = 0.1;

    private static readonly ReportSection Ensembles = new("Ensembles", 30);
    private static readonly Field Spread = new("spread", "Coefficient of variation of the models' points");
    private static readonly Field Error = new("error", "Error of their median")
    {
        Percent = true,
        Min = 0,
        Max = 2,
    };

    public static IEnumerable<ChartView> Of(LabResults results)
    {
        var tasks = results.Spread().ToList();
        return [Weights(results), SpreadAgainstError(tasks), ErrorToExpect(tasks)];
    }

    private static ChartView Weights(LabResults results)
    {
        var table = ResultTable.Of(
            results.WeightRows(),
            ("horizon", row => row.Learnt.Horizon),
            ("ensemble", row => $"{row.Ensemble} {row.Learnt.Regime}".TrimEnd()),
            ("model", row => row.Model),
            ("weight", row => row.Weight)
        );
        var ensemble = new Field("ensemble", "Ensemble");
        return new ChartView(Ensembles, "Ensemble weights", ChartKind.HeatMap, table, ensemble, new("model", "Model"))
        {
            Colour = new Field("weight", "Weight") { Decimals = 2 },
            Selectors = ["horizon"],
            Note = "Learnt from the training outbreaks. A regression also has an intercept, in ensemble-weights.csv.",
        };
    }

    private static ChartView SpreadAgainstError(List<(int Horizon, SpreadAndError Task)> tasks)
    {
        var correlations = tasks
            .GroupBy(row => row.Horizon, row => row.Task)
            .Where(atHorizon => atHorizon.Count() > 2)
            .OrderBy(atHorizon => atHorizon.Key)
            .Select(atHorizon => $"{SpreadAndError.Correlation([.. atHorizon]).Text("F2")} at {atHorizon.Key} days");
        var points = ResultTable.Of(
            tasks,
            ("horizon", row => row.Horizon),
            ("spread", row => row.Task.Spread),
            ("error", row => row.Task.Error)
        );
        return new ChartView(Ensembles, "Spread against error", ChartKind.Scatter, points, Spread, Error)
        {
            Selectors = ["horizon"],
            HalfWidth = true,
            Note = $"One point for each forecast. The correlation is {Wording.List(correlations)}.",
        };
    }

    private static ChartView ErrorToExpect(List<(int Horizon, SpreadAndError Task)> tasks)
    {
        var errorsByBin = tasks
            .GroupBy(row => (row.Horizon, Bin: (int)(row.Task.Spread / SpreadBinWidth)), row => row.Task.Error)
            .OrderBy(errors => errors.Key);
        var table = ResultTable.Of(
            errorsByBin,
            ("horizon", errors => errors.Key.Horizon),
            ("spread", errors => (errors.Key.Bin + 0.5) * SpreadBinWidth),
            ("error", errors => SampleQuantile.Of(errors, 0.5)),
            ("p10", errors => SampleQuantile.Of(errors, 0.1)),
            ("p90", errors => SampleQuantile.Of(errors, 0.9))
        );
        return new ChartView(Ensembles, "The error to expect", ChartKind.Lines, table, Spread, Error)
        {
            Selectors = ["horizon"],
            Bounds = ("p10", "p90"),
            HalfWidth = true,
            Note = "The median error at each spread, in a band that holds 80% of the forecasts.",
        };
    }
}
