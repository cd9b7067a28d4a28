using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

/// <summary>A feature of the recent values, which can be repeated as it stood at earlier steps.</summary>
internal abstract record LaggedFeature : IFeature
{
    [Description("A column for each of these numbers of steps back; 0 is the current step.")]
    [Range(0, 400)]
    public IReadOnlyList<int> Lags { get; init; } = [0];

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) => Columns();

    /// <summary>The columns, which read nothing but the series at hand.</summary>
    public IEnumerable<FeatureColumn> Columns() => UnlaggedColumns().SelectMany(column => Lags.Select(column.Lagged));

    protected abstract IEnumerable<FeatureColumn> UnlaggedColumns();

    /// <summary>
    /// A weighted sum of the values up to the current one, which has the last weight. A gap among them makes it NaN.
    /// </summary>
    protected static FeatureColumn Filter(string name, double[] weights) => new(name, series => (index, _) =>
            {
                var sum = 0.0;
                for (var i = 0; i < weights.Length; i++)
                {
                    sum += weights[i] * series.Values[index - weights.Length + 1 + i];
                }

                return sum;
            });
}
