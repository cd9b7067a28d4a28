using Flusion.Features;

namespace Flusion.Models.Boosting;

/// <inheritdoc cref="GbqOptions"/>
internal sealed class GbqForecaster(GbqOptions options, FeatureCatalog catalog) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var table = FeatureTable.Build(catalog, options.Table, snapshot, request.Signal, context);
        var seriesByPlace = table.Series.Where(series => series.Signal == request.Signal).ToDictionary(series => series.Place.Code);
        var leftOut = request.Locations.Where(place => !seriesByPlace.ContainsKey(place)).ToDictionary(place => place, _ => "it has no usable values");
        var questions = (
            from place in request.Locations
            where seriesByPlace.ContainsKey(place)
            from horizon in request.Horizons
            let step = seriesByPlace[place].StepsTo(snapshot.Round, horizon)
            where step > 0
            select new Question(request.TaskFor(snapshot.Round, place, horizon), table.NewestRow(seriesByPlace[place], step))).ToList();

        var fits = Divide(table, questions, leftOut);
        if (fits.Count == 0)
        {
            return new ForecastResult([]) { LeftOut = leftOut };
        }

        var levels = options.Levels is null ? request.Levels : new QuantileLevelSet(options.Levels);
        using var progress = context.Log.Start("Fitting trees", (long)fits.Count * options.Bags * levels.Count);
        var bagsByFit = context.Workers.Map(fits, fit => FitBags(table, fit, levels, context, progress));

        List<object> attachments = [FeatureImportance.Of(table, [.. bagsByFit.SelectMany(bags => bags).SelectMany(bag => bag)])];
        if (context.KeepModels)
        {
            attachments.Add(new FittedBoosters(table.Names, [.. fits.Zip(bagsByFit, (fit, bags) => Kept(fit.Place, bags, levels)).SelectMany(kept => kept)]));
        }

        var forecasts = fits.Zip(bagsByFit).SelectMany(pair => pair.First.Questions.Select((question, row) =>
            new Forecast(question.Task, Answer(table.Origins[question.Row.Origin], pair.Second, row, levels, request.Levels))));
        return new ForecastResult([.. forecasts]) { LeftOut = leftOut, Attachments = attachments };
    }

    /// <summary>The median change over the bags, sorted across levels and turned back into published units.</summary>
    private static QuantilePrediction Answer(Origin origin, LevelFit[][] bags, int row, QuantileLevelSet fitted, QuantileLevelSet wanted)
    {
        var changes = fitted.Select((_, level) => SampleQuantile.Of(bags.Select(bag => bag[level].Changes[row]), 0.5)).Order().ToArray();
        return new QuantilePrediction(
            wanted, [.. LevelInterpolation.Apply(fitted, changes, wanted).Select(change => origin.Series.Invert(origin.Value + change)).Order()]);
    }

    private static IEnumerable<FittedBooster> Kept(LocationCode? place, LevelFit[][] bags, QuantileLevelSet levels) =>
        bags.SelectMany((bag, number) => bag.Zip(levels, (fit, level) => new FittedBooster(place, number, level, fit.Model ?? "")));

    /// <summary>One fit for all places, or one for each. The places of a fit with too few rows are left out.</summary>
    private List<Fit> Divide(FeatureTable table, List<Question> questions, Dictionary<LocationCode, string> leftOut)
    {
        LocationCode? PlaceOf(TableRow row) => options.ByLocation ? table.Origins[row.Origin].Series.Place.Code : null;

        // A tree needs two leaves.
        var rowsNeeded = 2 * options.Trees.MinRowsPerLeaf;
        var training = table.TrainingRows(questions.Select(question => question.Row.Step).DefaultIfEmpty().Max()).ToLookup(PlaceOf);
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
                leftOut[question.Task.Location] = $"the trees need {rowsNeeded} known changes from season weeks "
                    + $"{options.Table.SeasonWeeks.From} to {options.Table.SeasonWeeks.To} to learn from, and there are {rows.Count}";
            }
        }

        return fits;
    }

    private LevelFit[][] FitBags(FeatureTable table, Fit fit, QuantileLevelSet levels, FitContext context, IProgressCounter progress)
    {
        var toForecast = table.Matrix([.. fit.Questions.Select(question => question.Row)]);
        return context.Workers.Map([.. Enumerable.Range(0, options.Bags)], bag =>
        {
            var bagContext = context with { Seed = context.Seed.For(fit.Place?.Value ?? "").For(bag) };
            var rows = SeasonBagging.Draw(table, fit.Training, options, bagContext.Seed);
            return BagFit.Run(table, rows, toForecast, levels, options.Trees, bagContext, progress);
        });
    }

    private sealed record Question(ForecastTask Task, TableRow Row);

    private sealed record Fit(LocationCode? Place, IReadOnlyList<TableRow> Training, IReadOnlyList<Question> Questions);
}
