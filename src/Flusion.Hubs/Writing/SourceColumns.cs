using Flusion.Hubs.Rules;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// The columns of the hub that forecasts were read from, for writing forecasts that suit the same hub.
/// </summary>
internal sealed class SourceColumns(HubFiles source)
{
    private readonly Lazy<ForecastTable?> firstTable = new(() => FirstTableOf(source));

    /// <summary>Those of the hub's rules for the round, or else those of its files.</summary>
    /// <param name="rules">The rules of the round; null if the hub has none for it.</param>
    /// <param name="forecasts">The round's forecasts. They get a column for each task id that they have.</param>
    public IReadOnlyList<HubColumn> For(RoundDefinition? rules, IReadOnlyList<Forecast> forecasts)
    {
        var usual = HubColumn.For(forecasts);
        var otherIds = usual.Where(column => column.Role == ColumnRole.OtherId).Select(column => column.Name);
        if (source.Configuration is { } hub && rules is not null && otherIds.All(rules.TaskIds.Contains))
        {
            return HubColumn.Of(hub, rules);
        }

        if (firstTable.Value is not { } table)
        {
            return usual;
        }

        var columns = new List<HubColumn>();
        foreach (var column in usual)
        {
            if (NamesOf(column).FirstOrDefault(name => table.Has(name)) is { } name)
            {
                columns.Add(column with { Name = name });
            }
            else if (forecasts.Any(forecast => Needs(forecast.Task, column)))
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    private static string[] NamesOf(HubColumn column) =>
        column.Role switch
        {
            ColumnRole.ReferenceDate => ColumnNames.ReferenceDate,
            ColumnRole.TargetEndDate => ColumnNames.TargetDate,
            _ => [column.Name],
        };

    /// <summary>Whether something would be lost without the column.</summary>
    private static bool Needs(ForecastTask task, HubColumn column)
    {
        var followsFromHorizon =
            task.Horizon is { } horizon && task.TargetEndDate == task.ReferenceDate.AddDays(7 * horizon);
        return column.CellOf(task) is not null && !(column.Role == ColumnRole.TargetEndDate && followsFromHorizon);
    }

    private static ForecastTable? FirstTableOf(HubFiles source)
    {
        var files = source.Layout is HubverseLayout ? source.Files : [];
        foreach (var file in files)
        {
            try
            {
                var table = ForecastTable.Read(file.Path, source.Text ?? TextOptions.Default);
                if (HubLayout.Of(table) is HubverseLayout)
                {
                    return table;
                }
            }
            catch (InputException)
            {
                // Reading the forecasts has reported this file, or the filter has passed it over.
            }
        }

        return null;
    }
}
