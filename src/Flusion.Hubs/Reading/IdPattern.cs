using System.Collections.Immutable;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// The ids of one forecast in the order of its rows, parsed and sorted. Most forecasts of a file share a pattern, so
/// that work is done once.
/// </summary>
internal sealed class IdPattern
{
    private readonly OutputType type;
    private readonly string?[] written;
    private readonly QuantileLevelSet? levels;
    private readonly ImmutableArray<string> names;

    public IdPattern(ForecastTable table, OutputType type, IReadOnlyList<int> rows, ReadOnlySpan<string?> ids)
    {
        this.type = type;
        written = ids.ToArray();
        var parsed = written.Select((id, index) => Parse(table, rows[index], id)).ToArray();
        var groups = Enumerable
            .Range(0, parsed.Length)
            .GroupBy(index => parsed[index])
            .OrderBy(id => id.Key, CategoryOrder.Natural)
            .ToList();
        Positions = [.. groups.Select(id => id.First())];
        Repeats = [.. groups.SelectMany(id => id.Skip(1).Select(again => (id.First(), again)))];
        names = [.. groups.Select(id => id.Key)];
        if (type == OutputType.Quantile)
        {
            levels = new QuantileLevelSet(names.Select(PlainText.NumberOf));
            levels = levels.Equals(QuantileLevelSet.Standard) ? QuantileLevelSet.Standard : levels;
        }
    }

    /// <summary>For each distinct id in order, its position among the rows.</summary>
    public int[] Positions { get; }

    /// <summary>The positions of rows that have the same id.</summary>
    public (int First, int Again)[] Repeats { get; }

    public bool Fits(OutputType otherType, ReadOnlySpan<string?> ids) =>
        type == otherType && ids.SequenceEqual(written);

    public Prediction With(ImmutableArray<double> values) =>
        type switch
        {
            _ when levels is not null => new QuantilePrediction(levels, values),
            OutputType.Pmf or OutputType.Cdf => new CategoryPrediction(
                names,
                values,
                cumulative: type == OutputType.Cdf
            ),
            OutputType.Sample => new SamplePrediction(names, values),
            _ => new PointPrediction(values[0], isMean: type == OutputType.Mean),
        };

    private string Parse(ForecastTable table, int row, string? id) =>
        type switch
        {
            OutputType.Mean or OutputType.Median => "",
            _ when string.IsNullOrWhiteSpace(id) => throw new InputException(
                table.Where(row),
                $"a {type.Name()} row has no level, category or id.",
                "Only point forecasts may leave it out."
            ),
            OutputType.Quantile => PlainText.NumberOf(id.Replace(',', '.')) is >= 0 and <= 1 and var level
                ? new QuantileLevel(level).ToString()
                : throw new InputException(
                    table.Where(row),
                    $"\"{id}\" is not a quantile level.",
                    "A level is a number from 0 to 1."
                ),
            OutputType.Sample => id.Trim(),
            _ => CategoryOrder.Spelling(id),
        };
}
