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
                PlaceForecast.LeftOut("none of its features has data in this round")
            );
        }

        var seriesByPlace = table.SeriesOf(request.Signal);
        var leftOut = request
            .Locations.Where(place => !seriesByPlace.ContainsKey(place))
            .ToDictionary(place => place, _ => "it has no usable values");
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
            return new ForecastResult([]) { LeftOut = leftOut };
        }

        var levels = options.Levels is null ? request.Levels : new QuantileLevelSet(options.Levels);
        var boostersPerFit = options.Calibration is null
            ? (long)options.Bags * levels.Count
            : options.Bags + levels.Count;
        using var progress = context.Log.Start("Fitting trees", fits.Count * boostersPerFit);
        var fitted = context
            .Workers.Map(fits, fit =>
                Run(table, fit, levels, context with { Seed = context.Seed.For(fit.Place?.Value ?? "") }, progress)
            )
            .OfType<TreeFit>()
            .ToList();
        if (fitted.Count < fits.Count)
        {
            // The bags were only listed, for a cluster to fit.
            return new ForecastResult([]);
        }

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

        return new ForecastResult([.. forecasts]) { LeftOut = leftOut, Attachments = attachments };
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
    private List<Fit> Divide(FeatureTable table, List<Question> questions, Dictionary<LocationCode, string> leftOut)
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
                leftOut[question.Task.Location] =
                    $"the trees need {rowsNeeded} known changes from season weeks "
                    + $"{options.Table.SeasonWeeks.From} to {options.Table.SeasonWeeks.To} to learn from, "
                    + $"and there are {rows.Count}";
            }
        }

        return fits;
    }

    private TreeFit? Run(
        FeatureTable table,
        Fit fit,
        QuantileLevelSet levels,
        FitContext context,
        IProgressCounter progress
    )
    {
        List<TableRow> questions = [.. fit.Questions.Select(question => question.Row)];
        return options.Calibration is { } calibration
            ? new CalibratedFit(table, options, calibration, context, progress).Run(
                fit.Training,
                questions,
                levels,
                fit.Place
            )
            : new BagFit(table, options, context, progress).Run(fit.Training, questions, levels, fit.Place);
    }

    private sealed record Question(ForecastTask Task, TableRow Row);

    private sealed record Fit(LocationCode? Place, IReadOnlyList<TableRow> Training, IReadOnlyList<Question> Questions);
}
