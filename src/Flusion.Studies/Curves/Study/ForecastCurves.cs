using Flusion.Hubs;
using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>The forecasts to be judged: hubs, plain tables, or both.</summary>
internal sealed class ForecastCurves
{
    private readonly IReadOnlyList<string> tables;
    private readonly HubFiles? hub;
    private readonly TextOptions text;

    /// <exception cref="InputException">A path does not exist, or holds no forecast file.</exception>
    public ForecastCurves(IReadOnlyList<string> paths, TextOptions text)
    {
        this.text = text;
        tables = [.. paths.Distinct().Where(path => CurveForecastReader.Reads(path, text))];
        var hubs = paths.Except(tables).ToList();
        hub = hubs.Count > 0 ? HubFiles.Open(hubs, text) : null;
    }

    public HubLayout Layout => hub?.Layout ?? HubLayout.Hubverse;

    /// <summary>The feature that each of a hub's season-wide targets states, by the target's name.</summary>
    public IReadOnlyDictionary<string, string> FeatureOfTarget { get; init; } = new Dictionary<string, string>();

    /// <summary>Reads the forecasts and their truth, and gives each forecast to its season.</summary>
    /// <exception cref="InputException">A file is broken, or nothing is left to compare.</exception>
    public (IReadOnlyList<ForecastSeason> Seasons, Geography Geography) Match(
        ObservedCurves truth,
        ForecastFilter filter,
        Workers workers,
        IRunLog log
    )
    {
        var rows = tables.SelectMany(path => CurveForecastReader.Read(path, text)).ToList();
        var tableModels = rows.Select(row => row.Model).Distinct().ToList();
        var unknown = filter.Models.Concat(filter.ExcludeModels).Except(tableModels).FirstOrDefault();
        if (hub is null && unknown is not null)
        {
            throw new InputException(
                $"There is no method \"{unknown}\".",
                $"The nearest is \"{Wording.Nearest(unknown, tableModels)}\"."
            );
        }

        var hubFilter = filter with
        {
            Models = [.. filter.Models.Except(tableModels)],
            ExcludeModels = [.. filter.ExcludeModels.Except(tableModels)],
        };
        var (fromHub, target) = ReadHub(hubFilter, workers, log);
        var places = new PlaceSpellings(
            Layout.Geography,
            rows.Select(row => row.Location).Concat(fromHub.Select(forecast => forecast.Location))
        );
        var codes = rows.Select(row => row.Location)
            .Distinct()
            .ToDictionary(code => code, code => places.Resolve(code.Value));
        var observed = (truth with { Target = target ?? filter.Target }).Read(log, places);
        var kept = Filter(
            rows.Select(row => row with { Location = codes[row.Location] }),
            filter,
            places,
            observed[0].Values.StepDays
        );
        var forecasts = fromHub
            .Where(forecast => filter.KeepsModel(forecast.Model))
            .Select(forecast => forecast with { Location = places.Resolve(forecast.Location.Value) })
            .Concat(PlainCurves.Of(kept))
            .ToList();
        return (
            ForecastSeason.Match(observed, WithEnoughForecasts(forecasts, filter.MinSubmitted, log), log),
            places.Geography
        );
    }

    // In a plain table a round is a prediction time, and horizon 1 the step after it.
    private static IEnumerable<CurveForecastRow> Filter(
        IEnumerable<CurveForecastRow> rows,
        ForecastFilter filter,
        PlaceSpellings places,
        int stepDays
    )
    {
        string[] Codes(IReadOnlyList<string> spellings) =>
            [.. spellings.Select(spelling => places.Resolve(spelling).Value)];
        var byCode = filter with
        {
            Target = null,
            Locations = Codes(filter.Locations),
            ExcludeLocations = Codes(filter.ExcludeLocations),
        };
        ForecastTask TaskOf(CurveForecastRow row) =>
            new(row.Origin, "", row.Location, (row.Date.DayNumber - row.Origin.DayNumber) / stepDays, row.Date);

        return rows.Where(row => byCode.KeepsModel(row.Model) && byCode.Keeps(TaskOf(row)));
    }

    private static List<CurveForecast> WithEnoughForecasts(List<CurveForecast> forecasts, double share, IRunLog log)
    {
        var counts = forecasts.CountBy(forecast => (forecast.Model, forecast.Location, forecast.Origin));
        if (counts.FirstOrDefault(count => count.Value > 1).Key.Model is { } twice)
        {
            throw new InputException(
                $"{twice} has forecasts both in a hub and in a plain table.",
                "Give one of the two, or rename the method."
            );
        }

        var all = forecasts.Select(forecast => (forecast.Location, forecast.Origin)).Distinct().Count();
        var sparse = forecasts
            .CountBy(forecast => forecast.Model)
            .Where(model => !SubmittedShare.Reaches(model.Value, all, share))
            .Select(model => model.Key)
            .ToList();
        if (sparse.Count > 0)
        {
            log.Note($"Left out for too few forecasts: {Wording.List(sparse, 20)}.");
        }

        var kept = forecasts.FindAll(forecast => !sparse.Contains(forecast.Model));
        if (kept.Count == 0)
        {
            throw new InputException(
                "No forecast passes the filter.",
                "Check --models, --locations, --from, --to and --min-submitted."
            );
        }

        return kept;
    }

    private static List<string> TargetsOf(IEnumerable<Forecast> forecasts) =>
        [.. forecasts.Select(forecast => forecast.Task.Target).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The one target whose forecasts make curves; null if there is none.</summary>
    private static string? OnlyCurveTarget(IEnumerable<Forecast> forecasts)
    {
        var targets = TargetsOf(
            forecasts.Where(forecast =>
                forecast is { Task.TargetEndDate: not null, Prediction: not CategoryPrediction }
            )
        );
        if (targets.Count > 1)
        {
            throw new InputException(
                $"The forecasts have curves of {Wording.List(targets.Select(name => $"\"{name}\""))}.",
                "Choose one with --target."
            );
        }

        return targets.FirstOrDefault();
    }

    private (List<CurveForecast> Forecasts, string? Target) ReadHub(ForecastFilter filter, Workers workers, IRunLog log)
    {
        if (hub is null)
        {
            return ([], null);
        }

        var read = HubReader.Read(
            hub,
            filter with
            {
                Target = FeatureOfTarget.Count > 0 ? null : filter.Target,
                MinSubmitted = 0,
            },
            workers,
            log
        );
        var present = TargetsOf(read.Forecasts);
        if (FeatureOfTarget.Keys.Append(filter.Target).OfType<string>().Except(present).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"No forecast has the target \"{unknown}\".",
                $"The nearest is \"{Wording.Nearest(unknown, present)}\"."
            );
        }

        var target = filter.Target ?? OnlyCurveTarget(read.Forecasts);
        var curves = new HubCurves(target ?? "", 7 * Layout.Calendar.CutoffWeeks) { FeatureOfTarget = FeatureOfTarget };
        return ([.. read.Models.SelectMany(curves.Of)], target);
    }
}
