using Flusion.Reports;

namespace Flusion.Studies.Lab;

/// <summary>The chart of some held-out outbreaks, with every competitor's forecasts.</summary>
internal static class LabForecastView
{
    /// <summary>The forecasts of every outbreak would swell the page, and are in scores.csv.</summary>
    private const int MostOutbreaksDrawn = 8;
    private const string Observed = "observed";

    private static readonly ReportSection Forecasts = new("Forecasts", 20);

    public static ChartView Of(LabResults results)
    {
        var drawn = OutbreaksToDraw(results);
        var table = ResultTable.Of(
            drawn.SelectMany(PointsOf),
            ("outbreak", point => point.Outbreak),
            ("horizon", point => point.Horizon),
            ("model", point => point.Model),
            ("day", point => point.Day),
            ("patients", point => point.Patients),
            ("lower_95", point => point.Entry?.Lower95),
            ("upper_95", point => point.Entry?.Upper95)
        );

        // Without a limit, a model that diverges would flatten every other line.
        var highest = drawn.Max(tasks => (double?)tasks.Key.Hospitalised.Max());
        var axis = new Field("patients", "Patients in hospital") { Min = 0, Max = 2 * highest };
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

    /// <summary>Evenly spaced among the held-out outbreaks that have a scored task.</summary>
    private static List<IGrouping<Outbreak, LabTask>> OutbreaksToDraw(LabResults results)
    {
        static bool IsScored(IEnumerable<LabTask> tasks) => tasks.Any(task => task.IsScored);

        var outbreaks = results
            .Tasks.Where(task => !task.IsTraining)
            .GroupBy(task => task.Outbreak)
            .Where(IsScored)
            .ToList();
        var stride = ((outbreaks.Count - 1) / MostOutbreaksDrawn) + 1;
        return [.. outbreaks.Where((_, index) => index % stride == 0)];
    }

    private static IEnumerable<Point> PointsOf(IGrouping<Outbreak, LabTask> tasks)
    {
        var outbreak = tasks.Key;
        foreach (var atHorizon in tasks.GroupBy(task => task.Horizon))
        {
            foreach (var (day, patients) in outbreak.Hospitalised.Index())
            {
                yield return new Point(outbreak.Name, atHorizon.Key, Observed, day, patients);
            }

            foreach (var task in atHorizon)
            {
                foreach (var (model, entry) in task.Entries)
                {
                    yield return new Point(outbreak.Name, task.Horizon, model, task.Day, entry.Point, entry);
                }
            }
        }
    }

    private sealed record Point(
        string Outbreak,
        int Horizon,
        string Model,
        int Day,
        double Patients,
        LabEntry? Entry = null
    );
}
