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
        var before = new List<Line>();
        var after = new List<Line>();
        foreach (var signal in signals)
        {
            var adjusted = configuration.Features.RecipeOf(signal.Name).Adjust(signal.Name, snapshot)!;
            var label = configuration.Options.Signals.GetValueOrDefault(signal.Name)?.Label;
            var withUnit = label ?? $"{signal.Name} ({adjusted.Unit.ToString().ToLowerInvariant()})";
            foreach (var series in places.Select(signal.Series.GetValueOrDefault).OfType<StandardisedSeries>())
            {
                before.Add(new Line(withUnit, series.Place.Name, adjusted.Series[series.Place.Code]));
                after.Add(new Line(label ?? signal.Name, series.Place.Name, series.Values));
            }
        }

        return
        [
            Chart("Signals before standardisation", "Value, in the signal's unit", before) with
            {
                Note =
                    "Places of different sizes, in each signal that the boosted model learns from. "
                    + "Gaps are weeks without usable data.",
                FreeScales = true,
            },
            Chart("Signals after standardisation", "Standardised value (no unit)", after) with
            {
                Note = "The same series on the one scale that lets a model learn from every place and signal at once.",
            },
        ];
    }

    // Places of very different sizes show what standardisation is for.
    private static List<LocationCode> PlacesToShow(List<StandardisedSignal> signals)
    {
        if (signals.Count == 0)
        {
            return [];
        }

        int SignalsOf(Location place) => signals.Count(signal => signal.Series.ContainsKey(place.Code));
        var inMostSignals = signals[0]
            .Series.Values.Select(series => series.Place)
            .GroupBy(SignalsOf)
            .OrderByDescending(group => group.Count() > 2)
            .ThenByDescending(group => group.Key)
            .First();
        var bySize = inMostSignals.OrderByDescending(place => place.Scale).ThenByDescending(place => place.Population);
        var codes = bySize.Select(place => place.Code).ToList();
        return [.. new[] { codes[0], codes[codes.Count / 4], codes[^1] }.Distinct()];
    }

    private static ChartView Chart(string title, string unit, List<Line> lines)
    {
        var rows = new List<IReadOnlyList<object?>>();
        foreach (var (heading, place, values) in lines)
        {
            for (var i = 0; i <= values.LastObservedIndex; i++)
            {
                // One empty row is enough to break the line at a gap.
                if (!double.IsNaN(values[i]) || !double.IsNaN(values[i - 1]))
                {
                    rows.Add([heading, place, values.DateAt(i), values[i]]);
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

    private sealed record Line(string Heading, string Place, TimeSeries Values);
}
