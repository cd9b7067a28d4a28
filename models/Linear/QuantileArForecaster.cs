using Flusion.Features;

namespace Flusion.Models.Linear;

/// <summary>A pooled quantile autoregression. It extrapolates where trees cannot, as in a season larger than any before.</summary>
internal sealed class QuantileArForecaster(QuantileArOptions options, FeatureCatalog catalog) : IForecaster
{
    // With fewer, the errors of the fit are much smaller than those of its forecasts.
    private const int RowsPerCoefficient = 10;

    // Rows further away, in standard deviations, would together have 1% of the weight.
    private const double WindowReach = 2.6;
    private const double WeeksInYear = 365.25 / 7;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        // The two tables differ only in their columns, so a row of one is the same row of the other.
        var table = FeatureTable.Build(catalog, options.Table, snapshot, request.Signal, context);
        var spreadTable = FeatureTable.Build(catalog, options.Table with { Features = options.SpreadFeatures }, snapshot, request.Signal, context);
        var seriesByPlace = table.Series.Where(series => series.Signal == request.Signal).ToDictionary(series => series.Place.Code);

        IEnumerable<(int Horizon, int Step)> StepsOf(StandardisedSeries series) =>
            request.Horizons.Select(horizon => (horizon, Step: series.StepsTo(snapshot.Round, horizon))).Where(ahead => ahead.Step > 0);

        var steps = request.Locations.Where(seriesByPlace.ContainsKey).SelectMany(place => StepsOf(seriesByPlace[place]), (_, ahead) => ahead.Step).Distinct().ToList();
        var rowsByStep = table.TrainingRows(steps.DefaultIfEmpty().Max()).ToLookup(row => row.Step);
        var rowsNeeded = RowsPerCoefficient * (table.Names.Count + 1);
        var fits = steps.Zip(context.Workers.Map(steps, step => Fit([.. rowsByStep[step]]))).ToDictionary();

        LocationScaleFit? Fit(List<TableRow> all)
        {
            var near = all.FindAll(row => WindowsAway(table.Origins[row.Origin], snapshot.Round) <= WindowReach);
            var (rows, inWindow) = near.Count >= rowsNeeded ? (near, true) : (all, false);
            return rows.Count < rowsNeeded ? null : new LocationScaleFit(
                table.Matrix(rows),
                spreadTable.Matrix(rows),
                [.. rows.Select(table.Target)],
                [.. rows.Select(row => table.Origins[row.Origin]).Select(origin =>
                    (origin.Series.Signal == request.Signal ? options.OwnWeight : 1)
                    * (inWindow ? Math.Exp(-Math.Pow(WindowsAway(origin, snapshot.Round), 2) / 2) : 1))]);
        }

        Forecast Answer(StandardisedSeries series, int horizon, int step)
        {
            var row = table.NewestRow(series, step);
            var changes = fits[step]!.Quantiles(table.Matrix([row]), spreadTable.Matrix([row]), request.Levels);
            return new Forecast(
                request.TaskFor(snapshot.Round, series.Place.Code, horizon),
                new QuantilePrediction(request.Levels, [.. changes.Select(change => series.Invert(table.Origins[row.Origin].Value + change))]));
        }

        return PlaceForecast.Collect(request, context, (place, _) =>
            !seriesByPlace.TryGetValue(place, out var series) ? PlaceForecast.LeftOut("it has no usable values")
            : StepsOf(series).FirstOrDefault(ahead => fits[ahead.Step] is null) is { Step: > 0 } lacking
                ? PlaceForecast.LeftOut($"the regression needs {rowsNeeded} known changes to learn from, and there are {rowsByStep[lacking.Step].Count()}")
                : new PlaceForecast([.. StepsOf(series).Select(ahead => Answer(series, ahead.Horizon, ahead.Step))]).Within(snapshot.Signals[request.Signal].Unit));
    }

    /// <summary>The distance in time of year from the round's cut-off, around the year's end if that is shorter.</summary>
    private double WindowsAway(Origin origin, Round round) => options.SeasonWindow is { } window
        ? Math.Abs(Math.IEEERemainder((round.Cutoff.DayNumber - origin.Date.DayNumber) / 7.0, WeeksInYear)) / window
        : 0;
}
