using Flusion.Pipeline.Reporting;
using Flusion.Reports;
using Flusion.Studies.Ablations;
using Flusion.Studies.EnsembleSize;

namespace Flusion.Studies.Saved;

/// <summary>Draws the tables that <c>ablate</c>, <c>ensemble-size</c> and boosted models leave in folders.</summary>
internal static class SavedExperiments
{
    public static IEnumerable<ReportView> ViewsIn(IEnumerable<string> folders, ForecastCollection forecasts)
    {
        var views = new List<ReportView>();
        foreach (var folder in folders)
        {
            views.AddRange(AblationViews.In(folder));
            views.AddRange(SavedImportance.ViewsIn(folder, forecasts));
            views.Add(EnsembleSizeView.In(folder));
        }

        return views;
    }
}
