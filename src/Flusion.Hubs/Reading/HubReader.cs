using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// Reads hubs file by file, and keeps only the forecasts that pass a filter. A broken file is reported and skipped.
/// </summary>
internal static class HubReader
{
    private const int MostWarnings = 20;
    private const int FilesWorthProgress = 300;

    /// <exception cref="InputException">
    /// No forecast is left, or the filter names a model, target or place that the hub lacks.
    /// </exception>
    public static HubForecasts Read(HubFiles hub, ForecastFilter filter, Workers workers, IRunLog log)
    {
        var selection = new HubSelection(filter, hub);
        var files = hub.Files.Where(selection.MayNeed).ToList();
        (IReadOnlyList<ModelForecasts> Models, InputException? Fault)[] results;
        using (
            var progress = (files.Count < FilesWorthProgress ? SilentLog.Instance : log).Start(
                "Reading forecasts",
                files.Count
            )
        )
        {
            results = workers.Map(files, file =>
            {
                var result = TryRead(file, hub, selection);
                progress.Advance();
                return result;
            });
        }

        var skipped = results.Select(result => result.Fault).OfType<InputException>().ToList();
        if (skipped is [var only] && files.Count == 1)
        {
            throw only;
        }

        Report(skipped, log);
        var parts = results.SelectMany(result => result.Models).ToList();
        selection.Check(foundAny: parts.Count > 0, log);
        var places = new PlaceSpellings(
            hub.Geography,
            parts.SelectMany(part => part.Forecasts).Select(forecast => forecast.Task.Location)
        );
        var models = filter.WithEnoughTasks([
            .. parts
                .GroupBy(part => part.ModelId)
                .OrderBy(model => model.Key, StringComparer.Ordinal)
                .Select(model => Join(model, places, log)),
        ]);
        WarnOfUnsharedIds(models, log);
        if (models.Count == 0)
        {
            throw new InputException(
                $"No model has a share of {filter.MinSubmitted.Text("0.###")} of the tasks.",
                "Lower --min-submitted."
            );
        }

        return new HubForecasts(hub.Layout, models, places)
        {
            CategoryOrders = OrdersOf(models, hub.Configuration),
            Text = hub.Text,
        };
    }

    private static (IReadOnlyList<ModelForecasts>, InputException?) TryRead(
        ForecastFile file,
        HubFiles hub,
        HubSelection selection
    )
    {
        try
        {
            var table = ForecastTable.Read(file.Path, hub.Text);
            var rows = HubLayout.Of(table).RowsOf(table, hub.Configuration);
            var assembler = new ForecastAssembler(table, file.IsInModelFolder ? rows with { ModelAt = null } : rows);
            return (assembler.Assemble(file.ModelId, selection.Keeps), null);
        }
        catch (InputException fault)
        {
            return ([], fault);
        }
    }

    private static void Report(List<InputException> skipped, IRunLog log)
    {
        foreach (var fault in skipped.Take(MostWarnings))
        {
            log.Warn($"Skipped {fault.Message}");
        }

        if (skipped.Count > MostWarnings)
        {
            log.Warn(
                $"Skipped {Wording.Count(skipped.Count - MostWarnings, "more file")}; "
                    + "\"flusion validate\" lists their faults."
            );
        }
    }

    private static ModelForecasts Join(IGrouping<string, ModelForecasts> parts, PlaceSpellings places, IRunLog log)
    {
        var forecasts = new List<Forecast>();
        var contradicted = new List<ForecastTask>();
        foreach (var forecast in Forecast.InOrder([.. parts.SelectMany(part => part.Forecasts).Select(places.Respell)]))
        {
            if (
                forecasts is not [.., var previous]
                || previous.Task != forecast.Task
                || previous.Prediction.Type != forecast.Prediction.Type
            )
            {
                forecasts.Add(forecast);
            }
            else if (!previous.Prediction.Values.SequenceEqual(forecast.Prediction.Values))
            {
                contradicted.Add(forecast.Task);
            }
        }

        if (contradicted.Count > 0)
        {
            log.Warn(
                $"{parts.Key} has a second, different forecast for {Wording.Count(contradicted.Count, "task")}, "
                    + "first in round "
                    + $"{contradicted[0].ReferenceDate.Iso()}. Those of the first file were kept."
            );
        }

        return new ModelForecasts(parts.Key, forecasts);
    }

    // A column that one team added for itself makes its tasks differ from everyone else's.
    private static void WarnOfUnsharedIds(IReadOnlyList<ModelForecasts> models, IRunLog log)
    {
        var users = models.SelectMany(
            model => model.Forecasts.SelectMany(forecast => forecast.Task.OtherIds?.Values.Keys ?? []).Distinct(),
            (model, column) => (model.ModelId, Column: column)
        );
        foreach (
            var column in users
                .GroupBy(user => user.Column, user => user.ModelId)
                .Where(column => column.Count() < models.Count)
        )
        {
            log.Warn(
                $"The column \"{column.Key}\" counts as a task id, and is filled only by {Wording.List(column, 3)}. "
                    + "Those forecasts share no task with the other models; if it is no task id, remove it."
            );
        }
    }

    private static Dictionary<string, IReadOnlyList<string>> OrdersOf(
        IReadOnlyList<ModelForecasts> models,
        HubConfiguration? configuration
    )
    {
        var orders = new Dictionary<string, IReadOnlyList<string>>();
        var targets = models
            .SelectMany(model => model.Forecasts)
            .Where(forecast => forecast.Prediction.Type == OutputType.Pmf)
            .GroupBy(
                forecast => forecast.Task.Target,
                forecast => ((CategoryPrediction)forecast.Prediction).Categories
            );
        foreach (var target in targets)
        {
            var categories = target.Distinct().SelectMany(each => each).ToHashSet();
            var declared = configuration
                ?.Rounds.SelectMany(round => round.ModelTasks)
                .Where(task => task.HasTarget(target.Key))
                .Select(task => task.Output(OutputType.Pmf)?.Ids.All.Select(CategoryOrder.Spelling).ToList())
                .FirstOrDefault(ids => ids is not null && categories.IsSubsetOf(ids));

            // A hub's list may be alphabetical, so names that state their own order come first.
            if ((CategoryOrder.Infer(declared ?? [.. categories]) ?? declared) is { } order)
            {
                orders[target.Key] = order;
            }
        }

        return orders;
    }
}
