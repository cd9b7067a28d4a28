using Flusion.Evaluation.Curves;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Reporting;
using Flusion.Reports;

namespace Flusion.Pipeline.Curves;

/// <summary>Observed curves and, if there were forecasts, all findings about them: as a report, and as tables.</summary>
internal sealed record CurveResults(IReadOnlyList<SeasonCurve> Curves, Geography Geography, CurveFindings? Findings = null)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static CurveResults Of(
        IReadOnlyList<ForecastSeason> seasons, Geography geography, ComparisonOptions options, IReadOnlyDictionary<string, double> weights, Workers workers, IRunLog log)
    {
        var findings = CurveFindings.Of(seasons, options, weights, workers, log);
        return new CurveResults([.. seasons.Select(season => season.Observed)], geography, findings) { Warnings = findings.Ranking.Warning is { } warning ? [warning] : [] };
    }

    public void WriteReport(string path)
    {
        List<(string, string)> facts =
        [
            ("Places", Curves.Select(curve => curve.Location).Distinct().Count().Text()),
            ("Seasons", Wording.List(Curves.Select(curve => curve.Season).Distinct().OrderByDescending(season => season.StartYear), 2)),
        ];
        var views = CurveViews.Of(Curves, Geography);
        if (Findings is not null)
        {
            facts.Add(("Methods", Findings.Ranking.OverRegions.Ranks.Count.Text()));
            views = views.Concat(CurveViews.Of(Findings, Geography));
        }

        ReportFile.Write(path, new Report("Peak, onset and duration", [.. views]) { Facts = facts, Notices = Notice.OfWarnings(Warnings) });
    }

    /// <summary>Writes the table of each step and the report, and returns their paths.</summary>
    public IReadOnlyList<string> WriteAll(RunFolder folder)
    {
        (string Name, ResultTable? Table)[] tables =
        [
            ("features", CurveFeatures.Table(Curves)),
            ("errors", Findings?.Errors.ToTable()),
            ("ranks-over-measures", Findings?.Ranking.OverMeasures.ToTable()),
            ("ranks-over-features", Findings?.Ranking.OverFeatures.ToTable()),
            ("ranks-over-regions", Findings?.Ranking.OverRegions.ToTable()),
            ("horizon-ranks", Findings?.Horizon.OverMeasures.ToTable(Consensus.HorizonColumn)),
            ("one-step", Findings is null ? null : OneStepCurves.Table(Findings.OneStep)),
            ("clusters", Findings?.Clusters),
        ];
        var paths = new List<string>();
        foreach (var (name, table) in tables.Where(entry => entry.Table is not null))
        {
            paths.Add(folder.PathTo($"{name}.csv"));
            TableWriter.WriteCsv(paths[^1], table!);
        }

        paths.Add(folder.PathTo(ReportFile.Name));
        WriteReport(paths[^1]);
        return paths;
    }
}
