using System.Collections.Immutable;

namespace Flusion.Core;

/// <summary>The hubverse's ways to state a prediction. A hub writes them in lower case.</summary>
public enum OutputType
{
    /// <summary>Values at quantile levels.</summary>
    Quantile,

    /// <summary>The probability of each category.</summary>
    Pmf,

    /// <summary>Cumulative probabilities at thresholds or categories.</summary>
    Cdf,

    /// <summary>Random draws.</summary>
    Sample,

    /// <summary>The mean.</summary>
    Mean,

    /// <summary>The median.</summary>
    Median,
}

/// <summary>What a model says about one task, in one output type.</summary>
public abstract class Prediction
{
    private protected Prediction(ImmutableArray<double> values, int idCount) =>
        Values =
            values.Length == idCount && idCount > 0
                ? values
                : throw new ArgumentException(
                    $"{idCount} ids need as many values, at least one, but there are {values.Length}.",
                    nameof(values)
                );

    /// <summary>How the prediction is stated.</summary>
    public abstract OutputType Type { get; }

    /// <summary>The hub's <c>value</c> column: one number for each level, category or sample.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The hub's <c>output_type_id</c> of a value; null for a point.</summary>
    internal abstract string? IdAt(int index);

    /// <summary>A prediction of the same type and ids with other values.</summary>
    internal abstract Prediction WithValues(ImmutableArray<double> values);
}

/// <summary>Values at quantile levels, in the order of the levels.</summary>
/// <param name="levels">The levels.</param>
/// <param name="values">One value for each.</param>
public sealed class QuantilePrediction(QuantileLevelSet levels, ImmutableArray<double> values)
    : Prediction(values, levels.Count)
{
    /// <inheritdoc/>
    public override OutputType Type => OutputType.Quantile;

    /// <summary>The levels.</summary>
    public QuantileLevelSet Levels => levels;

    /// <summary>The value at a level; NaN if the prediction lacks that level.</summary>
    public double At(double level)
    {
        var index = levels.IndexOf(new QuantileLevel(level));
        return index >= 0 ? Values[index] : double.NaN;
    }

    /// <summary>The same values in rising order, which mends quantiles that cross.</summary>
    internal QuantilePrediction Sorted()
    {
        var sorted = Values.Sort();
        return sorted == Values ? this : WithValues(sorted);
    }

    internal override string IdAt(int index) => levels[index].ToString();

    internal override QuantilePrediction WithValues(ImmutableArray<double> values) => new(levels, values);
}

/// <summary>Probabilities of named categories or bins. They are matched by name, never by position.</summary>
/// <param name="categories">The names.</param>
/// <param name="probabilities">One probability for each.</param>
/// <param name="cumulative">Whether each probability includes those of the categories before it.</param>
internal sealed class CategoryPrediction(
    ImmutableArray<string> categories,
    ImmutableArray<double> probabilities,
    bool cumulative = false
) : Prediction(probabilities, categories.Length)
{
    /// <inheritdoc/>
    public override OutputType Type => cumulative ? OutputType.Cdf : OutputType.Pmf;

    /// <summary>The names.</summary>
    public ImmutableArray<string> Categories => categories;

    internal override string IdAt(int index) => categories[index];

    internal override CategoryPrediction WithValues(ImmutableArray<double> values) =>
        new(categories, values, cumulative);
}

/// <summary>
/// Random draws. Draws of several tasks that share an id form one joint draw, such as a path over horizons.
/// </summary>
/// <param name="ids">The name of each draw.</param>
/// <param name="values">The draws.</param>
public sealed class SamplePrediction(ImmutableArray<string> ids, ImmutableArray<double> values)
    : Prediction(values, ids.Length)
{
    /// <inheritdoc/>
    public override OutputType Type => OutputType.Sample;

    /// <summary>The name of each draw.</summary>
    public ImmutableArray<string> Ids => ids;

    internal override string IdAt(int index) => ids[index];

    internal override SamplePrediction WithValues(ImmutableArray<double> values) => new(ids, values);
}

/// <summary>A single number.</summary>
/// <param name="value">The number.</param>
/// <param name="isMean">Whether it is the mean; otherwise it is the median.</param>
internal sealed class PointPrediction(double value, bool isMean = false) : Prediction([value], 1)
{
    /// <inheritdoc/>
    public override OutputType Type => isMean ? OutputType.Mean : OutputType.Median;

    internal override string? IdAt(int index) => null;

    internal override PointPrediction WithValues(ImmutableArray<double> values) => new(values[0], isMean);
}
