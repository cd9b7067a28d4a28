using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Reporting;
using Flusion.Reports;

namespace Flusion.Studies.Curves;

/// <summary>
/// Observed curves and, if there were forecasts, all findings about them: as a report, and as tables.
/// </summary>
internal sealed record CurveResults(
    IReadOnlyList<SeasonCurve> Curves,
    Geography Geography,
    CurveFindings? Findings = null
)
{
    /// <summary>What the reader should know about how the forecasts were made.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    public IReadOnlyList<string> Warnings => Findings?.Ranking.Warning is { } warning ? [.. Caveats, warning] : Caveats;

    public void WriteReport(string path)
    {
        var places = Curves.Select(curve => curve.Location).Distinct().Count();
        var seasons = Curves.Select(curve => curve.Season).Distinct().OrderByDescending(season => season.StartYear);
        List<(string, string)> facts = [("Places", places.Text()), ("Seasons", Wording.List(seasons, 2))];
        var views = CurveViews.Of(Curves, Geography);
        if (Findings is not null)
        {
            facts.Add(("Methods", Findings.Ranking.OverRegions.Ranks.Count.Text()));
            views = views.Concat(new MethodViews(Findings, Geography).All());
        }

        ReportFile.Write(
            path,
            new Report("Peak, onset and duration", [.. views])
            {
                Facts = [.. facts],
                Notices = Notice.OfWarnings(Warnings),
            }
        );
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
