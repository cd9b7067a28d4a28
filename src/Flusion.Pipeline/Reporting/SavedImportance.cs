using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>Draws the tables of feature importance that boosted models leave in a run's folder.</summary>
internal static class SavedImportance
{
    /// <summary>From the rounds and models in the report alone, whatever else earlier runs left there.</summary>
    public static IEnumerable<ReportView> ViewsIn(string folder, ForecastCollection forecasts)
    {
        var weights = new List<FeatureUse>();
        foreach (var model in forecasts.Models)
        {
            foreach (var round in forecasts.Rounds)
            {
                var name = $"{round.Iso()}-{model.ModelId}.csv";
                weights.AddRange(Read(Path.Combine(folder, FitFiles.ImportanceFolder, name)));
            }
        }

        return ImportanceViews.Of(weights);
    }

    private static IEnumerable<FeatureUse> Read(string path)
    {
        foreach (var row in SavedTable.Read(path, ["member", "kind", "name", "group"], ["splits", "gain"]).Rows)
        {
            if (row is [string member, "feature", string name, string group, double splits, double gain])
            {
                yield return new FeatureUse(member, name, group, splits, gain);
            }
        }
    }
}
