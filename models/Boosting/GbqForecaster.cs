using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <inheritdoc cref="GbqOptions"/>
internal sealed class GbqForecaster(GbqOptions options, FeatureCatalog catalog) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var table = FeatureTable.Build(catalog, options.Table, snapshot, request.Signal, context);
        if (table.Names.Count == 0)
        {
            // A covariate without current data adds no column.
            return PlaceForecast.Collect(request, context, (_, _) =>
                PlaceForecast.LeftOut(new Message("no-feature-data"))
            );
        }

        var seriesByPlace = table.SeriesOf(request.Signal);
        var leftOut = request
            .Locations.Where(place => !seriesByPlace.ContainsKey(place))
            .ToDictionary(place => place, _ => new Message("no-usable-values"));
        var questions = (
            from place in request.Locations
            where seriesByPlace.ContainsKey(place)
            let series = seriesByPlace[place]
            from ahead in series.Values.StepsAhead(snapshot.Round, request.Horizons)
            select new Question(
                request.TaskFor(snapshot.Round, place, ahead.Horizon),
                table.NewestRow(series, ahead.Step)
            )
        ).ToList();

        var fits = Divide(table, questions, leftOut);
        if (fits.Count == 0)
        {
            return new ForecastResult([]) { Reasons = leftOut };
        }

        var levels = options.Levels is null ? request.Levels : new QuantileLevelSet(options.Levels);
        var boostersPerFit = options.Calibration is null
            ? (long)options.Bags * levels.Count
            : options.Bags + levels.Count;
        using var progress = context.Log.Start("Fitting trees", fits.Count * boostersPerFit);
        FitContext ContextOf(Fit fit) => context with { Seed = context.Seed.For(fit.Place?.Value ?? "") };
        if (options.Calibration is null && context.PartList is { } list)
        {
            fits.ForEach(fit =>
                new BagFit(table, options, ContextOf(fit), progress).List(fit.Training, fit.Rows, levels, list)
            );
            return new ForecastResult([]);
        }

        var fitted = context.Workers.Map(fits, fit => Run(table, fit, levels, snapshot, ContextOf(fit), progress));
        List<object> attachments = [FeatureImportance.Of(table, [.. fitted.SelectMany(trees => trees.Weighed)])];
        if (context.KeepModels)
        {
            var stepPower = options.Calibration?.StepPower ?? 0;
            attachments.Add(
                new FittedBoosters(table.Names, [.. fitted.SelectMany(trees => trees.Boosters)])
                {
                    StepPower = stepPower,
                }
            );
        }

        var forecasts = new List<Forecast>();
        foreach (var (fit, trees) in fits.Zip(fitted))
        {
            foreach (var (question, changes) in fit.Questions.Zip(trees.Changes))
            {
                var origin = table.Origins[question.Row.Origin];
                forecasts.Add(new Forecast(question.Task, Answer(origin, changes, levels, request.Levels)));
            }
        }

        return new ForecastResult([.. forecasts]) { Reasons = leftOut, Attachments = attachments };
    }

    /// <summary>The changes, sorted across levels and turned back into published units.</summary>
    private static QuantilePrediction Answer(
        Origin origin,
        double[] changes,
        QuantileLevelSet fitted,
        QuantileLevelSet wanted
    ) =>
        new(
            wanted,
            [
                .. LevelInterpolation
                    .Apply(fitted, [.. changes.Order()], wanted)
                    .Select(change => origin.Series.Invert(origin.Value + change))
                    .Order(),
            ]
        );

    /// <summary>One fit for all places, or one for each. The places of a fit with too few rows are left out.</summary>
    private List<Fit> Divide(FeatureTable table, List<Question> questions, Dictionary<LocationCode, Message> leftOut)
    {
        LocationCode? PlaceOf(TableRow row) => options.ByLocation ? table.Origins[row.Origin].Series.Place.Code : null;

        // A tree needs two leaves.
        var rowsNeeded = 2 * options.Trees.MinRowsPerLeaf;
        var training = table
            .TrainingRows(questions.Select(question => question.Row.Step).DefaultIfEmpty().Max())
            .ToLookup(PlaceOf);
        var fits = new List<Fit>();
        foreach (var asked in questions.GroupBy(question => PlaceOf(question.Row)))
        {
            var rows = training[asked.Key].ToList();
            if (rows.Count >= rowsNeeded)
            {
                fits.Add(new Fit(asked.Key, rows, [.. asked]));
                continue;
            }

            foreach (var question in asked)
            {
                leftOut[question.Task.Location] = new Message(
                    "trees-need-rows",
                    ("needed", rowsNeeded),
                    ("from", options.Table.SeasonWeeks.From),
                    ("to", options.Table.SeasonWeeks.To),
                    ("count", rows.Count)
                );
            }
        }

        return fits;
    }

    private TreeFit Run(
        FeatureTable table,
        Fit fit,
        QuantileLevelSet levels,
        Snapshot snapshot,
        FitContext context,
        IProgressCounter progress
    )
    {
        var questions = fit.Rows;
        if (options.Calibration is not { } calibration)
        {
            return new BagFit(table, options, context, progress).Run(fit.Training, questions, levels, fit.Place);
        }

        // Earlier trees serve only if they had the same columns, and have learnt every step that is asked for.
        var key = (
            fit.Questions[0].Task.Target,
            fit.Place,
            string.Join(',', table.Names),
            questions.Max(row => row.Step),
            levels
        );
        var fitting = new CalibratedFit(table, options, calibration, context, progress);
        var trees = context.Reuse(snapshot, key, () => fitting.Run(fit.Training, levels));
        return trees.Predict(table, questions, levels, fit.Place);
    }

    private sealed record Question(ForecastTask Task, TableRow Row);

    private sealed record Fit(LocationCode? Place, IReadOnlyList<TableRow> Training, IReadOnlyList<Question> Questions)
    {
        public List<TableRow> Rows => [.. Questions.Select(question => question.Row)];
    }
}
