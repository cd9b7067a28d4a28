using Flusion.Features;

namespace Flusion.Models.Linear;

/// <summary>The rows and weights with which one round fits a regression for each step ahead.</summary>
internal sealed class StepRegression(
    QuantileArOptions options,
    FeatureCatalog catalog,
    Snapshot snapshot,
    string signal,
    FitContext context
)
{
    // With fewer, the errors of the fit are much smaller than those of its forecasts.
    private const int RowsPerCoefficient = 10;

    // Rows further away, in standard deviations, would together have 1% of the weight.
    private const double WindowReach = 2.6;
    private const double WeeksInYear = 365.25 / 7;

    // It differs from the main table only in its columns, so a row of one is the same row of the other.
    private readonly FeatureTable spreadTable = FeatureTable.Build(
        catalog,
        options.Table with
        {
            Features = options.SpreadFeatures,
        },
        snapshot,
        signal,
        context
    );

    public FeatureTable Table { get; } = FeatureTable.Build(catalog, options.Table, snapshot, signal, context);

    public int RowsNeeded => RowsPerCoefficient * (Table.Names.Count + 1);

    /// <summary>
    /// Fits the rows of one step; null if they are too few. A history that lacks this time of year is used whole.
    /// </summary>
    public LocationScaleFit? Fit(List<TableRow> all)
    {
        var near = all.FindAll(row => WindowsAway(Table.Origins[row.Origin]) <= WindowReach);
        var (rows, inWindow) = near.Count >= RowsNeeded ? (near, true) : (all, false);
        if (rows.Count < RowsNeeded)
        {
            return null;
        }

        // The places of one week move together, so it is the weeks that tell how much there is to learn from.
        var weeks = rows.DistinctBy(row => Table.Origins[row.Origin].Date).Count();
        return new LocationScaleFit(
            Table.Matrix(rows),
            spreadTable.Matrix(rows),
            [.. rows.Select(Table.Target)],
            [.. rows.Select(row => WeightOf(Table.Origins[row.Origin], inWindow))],
            ridge: options.ShrinkageWeeks / weeks
        );
    }

    /// <summary>The quantiles, in published units, some steps after a series' newest value.</summary>
    public QuantilePrediction Predict(
        LocationScaleFit fit,
        StandardisedSeries series,
        int step,
        QuantileLevelSet levels
    )
    {
        var row = Table.NewestRow(series, step);
        var changes = fit.Quantiles(Table.Matrix([row]), spreadTable.Matrix([row]), levels);
        return new QuantilePrediction(
            levels,
            [.. changes.Select(change => series.Invert(Table.Origins[row.Origin].Value + change))]
        );
    }

    private double WeightOf(Origin origin, bool inWindow) =>
        (origin.Series.Signal == signal ? options.OwnWeight : 1)
        * (inWindow ? Math.Exp(-Math.Pow(WindowsAway(origin), 2) / 2) : 1);

    /// <summary>
    /// The distance in time of year from the round's cut-off, around the year's end if that is shorter.
    /// </summary>
    private double WindowsAway(Origin origin) =>
        options.SeasonWindow is { } window
            ? Math.Abs(Math.IEEERemainder((snapshot.Round.Cutoff.DayNumber - origin.Date.DayNumber) / 7.0, WeeksInYear))
                / window
            : 0;
}
