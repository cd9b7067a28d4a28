using System.Text;
using System.Text.RegularExpressions;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace Flusion.Pipeline;

/// <summary>One of a model's <see cref="SavedBoosters"/>.</summary>
public sealed partial class SavedBooster
{
    // LightGBM parts missing values from all others with an infinite threshold. ML.NET sends a missing value to the
    // right by adding 1 to the threshold in single precision, so it needs one that is above every feature but still
    // small.
    private const string AboveEveryFeature = "1e7";

    private readonly FittedBooster booster;
    private readonly int features;

    internal SavedBooster(FittedBooster booster, int features) => (this.booster, this.features) = (booster, features);

    /// <summary>The number of its bag, from 0.</summary>
    public int Bag => booster.Bag;

    /// <summary>The level of the quantile that it predicts; null if it predicts the mean.</summary>
    public QuantileLevel? Level => booster.Level;

    /// <summary>The place that it was fitted for; null if it serves them all.</summary>
    public LocationCode? Location => booster.Place;

    /// <summary>
    /// The booster as a transformer from the vector column <c>Features</c> to the column <c>Score</c>.
    /// </summary>
    public ITransformer ToTransformer(MLContext context)
    {
        // The trainer takes its trees from the text, and only its input's shape from the data.
        var schema = SchemaDefinition.Create(typeof(Row));
        schema[nameof(Row.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, features);
        using var text = new MemoryStream(
            Encoding.UTF8.GetBytes(InfiniteThreshold().Replace(booster.Text, AboveEveryFeature))
        );
        return context.Regression.Trainers.LightGbm(text).Fit(context.Data.LoadFromEnumerable<Row>([], schema));
    }

    [GeneratedRegex(@"(?<=^threshold=.*)(inf|[0-9.]+e\+300)", RegexOptions.Multiline)]
    private static partial Regex InfiniteThreshold();

    private sealed class Row
    {
        public float[] Features { get; set; } = [];
    }
}
