using Flusion.Features;
using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The signals that a boosted model learns from, before and after they are put on one scale.</summary>
internal static class SignalViews
{
    /// <summary>Nothing unless one of the models is boosted, or has a boosted member.</summary>
    public static IEnumerable<ReportView> Of(ForecastRun run, IEnumerable<ModelName> models, Snapshot snapshot)
    {
        var configuration = run.Configuration;
        var boosted = models
            .Select(model => configuration.FirstBoosted(model.Model))
            .FirstOrDefault(options => options is not null);
        if (boosted is null)
        {
            return [];
        }

        var context = run.ContextOf(snapshot.Round);
        var signals = boosted
            .Table.SignalsFor(run.MainSignal, configuration.Features)
            .Distinct()
            .Select(name => configuration.Features.Standardise(snapshot, name, context, boosted.Table.Transform))
            .Where(signal => signal.Series.Count > 0)
            .ToList();
        var places = PlacesToShow(signals);
        var shown = signals
            .SelectMany(signal => places.Select(signal.Series.GetValueOrDefault).OfType<StandardisedSeries>())
            .ToList();
        var adjusted = signals.ToDictionary(
            signal => signal.Name,
            signal => configuration.Features.RecipeOf(signal.Name).Adjust(signal.Name, snapshot)!
        );
        TimeSeries Before(StandardisedSeries series) => adjusted[series.Signal].Series[series.Place.Code];
        string Heading(StandardisedSeries series) =>
            $"{series.Signal} ({adjusted[series.Signal].Unit.ToString().ToLowerInvariant()})";

        return
        [
            Chart("Signals before standardisation", "Value, in the signal's unit", shown, Heading, Before) with
            {
                Note =
                    "Places of different sizes, in each signal that the boosted model learns from. "
                    + "Gaps are weeks without usable data.",
                FreeScales = true,
            },
            Chart(
                "Signals after standardisation",
                "Standardised value (no unit)",
                shown,
                series => series.Signal,
                series => series.Values
            ) with
            {
                Note = "The same series on the one scale that lets a model learn from every place and signal at once.",
            },
        ];
    }

    // Places of very different sizes show what standardisation is for.
    private static List<LocationCode> PlacesToShow(List<StandardisedSignal> signals)
    {
        var places = signals
            .Take(1)
            .SelectMany(signal => signal.Series.Values)
            .Select(series => series.Place)
            .GroupBy(place => signals.Count(signal => signal.Series.ContainsKey(place.Code)))
            .OrderByDescending(group => group.Count() > 2)
            .ThenByDescending(group => group.Key)
            .Take(1)
            .SelectMany(group => group)
            .OrderByDescending(place => place.Scale)
            .ThenByDescending(place => place.Population)
            .ToList();
        return places.Count == 0
            ? []
            : [.. new[] { places[0], places[places.Count / 4], places[^1] }.Select(place => place.Code).Distinct()];
    }

    private static ChartView Chart(
        string title,
        string unit,
        List<StandardisedSeries> shown,
        Func<StandardisedSeries, string> headingOf,
        Func<StandardisedSeries, TimeSeries> valuesOf
    )
    {
        var rows = new List<IReadOnlyList<object?>>();
        foreach (var series in shown)
        {
            var (heading, values) = (headingOf(series), valuesOf(series));
            for (var i = 0; i <= values.LastObservedIndex; i++)
            {
                // One empty row is enough to break the line at a gap.
                if (!double.IsNaN(values[i]) || !double.IsNaN(values[i - 1]))
                {
                    rows.Add([heading, series.Place.Name, values.DateAt(i), values[i]]);
                }
            }
        }

        var table = new ResultTable(["signal", "place", "week_end", "value"], rows);
        return new ChartView(
            ReportSection.Experiments,
            title,
            ChartKind.Lines,
            table,
            new Field("week_end", "Week ending"),
            new Field("value", unit)
        )
        {
            Series = "place",
            Panels = "signal",
        };
    }
}
