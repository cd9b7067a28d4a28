using System.ComponentModel;

namespace Flusion.Features;

/// <summary>Features of other series in the same week. A week that those lack is a missing value.</summary>
internal abstract record BorrowedFeature : IFeature
{
    [Description("The features to take from there.")]
    public required IReadOnlyList<IFeature> Features { get; init; }

    [Description("Give the series' own value of each feature minus the borrowed one.")]
    public bool Gap { get; init; }

    /// <summary>Stands before the names of the columns.</summary>
    protected abstract string Prefix { get; }

    // What depends on the step comes from the calendar, and is the same in every series.
    public virtual IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        Features
            .SelectMany(feature => feature.Columns(inputs))
            .Where(column => !column.DependsOnStep)
            .Select(column => Borrow(column, OtherSeries(column, inputs)));

    /// <summary>A column's values at every date on which a series has a value.</summary>
    protected static TimeSeries Evaluate(FeatureColumn column, StandardisedSeries series)
    {
        var valueAt = column.For(series);
        return series.Values.Map((date, _) => valueAt(series.Values.IndexOf(date), 1));
    }

    /// <summary>
    /// For each series, the values of <paramref name="column"/> that it borrows; null if there are none. Called from
    /// several threads.
    /// </summary>
    protected abstract Func<StandardisedSeries, TimeSeries?> OtherSeries(FeatureColumn column, FeatureInputs inputs);

    private FeatureColumn Borrow(FeatureColumn column, Func<StandardisedSeries, TimeSeries?> lend) =>
        new($"{Prefix}_{(Gap ? "gap_" : "")}{column.Name}", series =>
        {
            var borrowed = lend(series);
            var own = Gap ? column.For(series) : null;
            return (index, step) =>
            {
                var value = borrowed?[series.Values.DateAt(index)] ?? double.NaN;
                return own is null ? value : own(index, step) - value;
            };
        });
}
