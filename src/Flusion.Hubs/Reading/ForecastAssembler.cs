using System.Runtime.InteropServices;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Gathers the rows of a table into forecasts, whatever their order.</summary>
internal sealed class ForecastAssembler(ForecastTable table, ForecastRows rows)
{
    private const int PatternsKept = 16;

    private readonly List<IdPattern> patterns = [];
    private readonly List<string?> ids = [];
    private readonly Func<int, double> valueAt = table.Numbers(rows.Values);

    /// <param name="modelId">The model, unless the table names its own.</param>
    /// <param name="keeps">Which forecasts to build. The values of the others are not looked at.</param>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public IReadOnlyList<ModelForecasts> Assemble(string modelId, Func<string, ForecastTask, OutputType, bool> keeps) =>
        [
            .. Gather(modelId, keeps)
                .Where(group => group.Value is not null && !IsAbsentPoint(group.Key.Type, group.Value))
                .GroupBy(
                    group => group.Key.Model,
                    group => new Forecast(group.Key.Task, PredictionOf(group.Key.Type, group.Value!))
                )
                .Select(model => new ModelForecasts(model.Key, [.. model.Order(Forecast.Order)])),
        ];

    /// <returns>The rows of each forecast; null for those that are not wanted.</returns>
    private Dictionary<ForecastKey, List<int>?> Gather(
        string modelId,
        Func<string, ForecastTask, OutputType, bool> keeps
    )
    {
        var groups = new Dictionary<ForecastKey, List<int>?>();
        IdColumn[] keys = [.. rows.Keys];
        List<int>? current = null;
        for (var row = 0; row < table.RowCount; row++)
        {
            if (row == 0 || !RepeatAbove(keys, row))
            {
                var key = new ForecastKey(rows.ModelAt?.Invoke(row) ?? modelId, rows.TaskAt(row), rows.TypeAt(row));
                ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groups, key, out var exists);
                if (!exists && keeps(key.Model, key.Task, key.Type))
                {
                    group = new List<int>(QuantileLevelSet.Standard.Count);
                }

                current = group;
            }

            current?.Add(row);
        }

        return groups;
    }

    private static bool RepeatAbove(IdColumn[] columns, int row)
    {
        foreach (var column in columns)
        {
            if (!column.RepeatsAbove(row))
            {
                return false;
            }
        }

        return true;
    }

    // The older layouts have a row for the point forecast even where a model gives none.
    private bool IsAbsentPoint(OutputType type, List<int> group) =>
        type == OutputType.Median && group.TrueForAll(row => rows.Values[row] is null);

    private Prediction PredictionOf(OutputType type, List<int> group)
    {
        var pattern = PatternOf(type, group);
        foreach (var (first, again) in pattern.Repeats)
        {
            if (ValueAt(group[first]) != ValueAt(group[again]))
            {
                throw new InputException(
                    table.Where(group[again]),
                    $"this row gives {rows.Values[group[again]]}, "
                        + $"but {table.NameOf(group[first])} gives {rows.Values[group[first]]} for "
                        + "the same task and id.",
                    "Keep one of the two."
                );
            }
        }

        var values = new double[pattern.Positions.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = ValueAt(group[pattern.Positions[i]]);
        }

        return pattern.With(ImmutableCollectionsMarshal.AsImmutableArray(values));
    }

    private IdPattern PatternOf(OutputType type, List<int> group)
    {
        ids.Clear();
        foreach (var row in group)
        {
            ids.Add(rows.IdAt(row));
        }

        foreach (var known in patterns)
        {
            if (known.Fits(type, CollectionsMarshal.AsSpan(ids)))
            {
                return known;
            }
        }

        if (patterns.Count == PatternsKept)
        {
            patterns.RemoveAt(PatternsKept - 1);
        }

        patterns.Insert(0, new IdPattern(table, type, group, CollectionsMarshal.AsSpan(ids)));
        return patterns[0];
    }

    private double ValueAt(int row)
    {
        var value = valueAt(row);
        if (double.IsFinite(value))
        {
            return value;
        }

        throw table.Fault(
            rows.Values,
            row,
            "a finite number",
            "Every row of a forecast needs one; leave out a forecast that cannot be made."
        );
    }

    private readonly record struct ForecastKey(string Model, ForecastTask Task, OutputType Type);
}
