using Flusion.Hubs.Rules;

namespace Flusion.Hubs;

/// <summary>What a column of a hubverse file holds, whatever the hub calls it.</summary>
internal enum ColumnRole
{
    ReferenceDate,
    Target,
    Horizon,
    TargetEndDate,
    Location,

    /// <summary>A further task id, found in <see cref="OtherTaskIds"/> under the column's name.</summary>
    OtherId,
    OutputType,
    OutputTypeId,
    Value,
}

/// <summary>A column of a hubverse file.</summary>
internal sealed record HubColumn(string Name, ColumnRole Role, ColumnType Type)
{
    /// <summary>The hubverse's usual names, with ids as text, which holds levels and categories alike.</summary>
    public static IReadOnlyList<HubColumn> Usual { get; } =
    [
        new("reference_date", ColumnRole.ReferenceDate, ColumnType.Date),
        new("target", ColumnRole.Target, ColumnType.Character),
        new("horizon", ColumnRole.Horizon, ColumnType.Integer),
        new("target_end_date", ColumnRole.TargetEndDate, ColumnType.Date),
        new("location", ColumnRole.Location, ColumnType.Character),
        new("output_type", ColumnRole.OutputType, ColumnType.Character),
        new("output_type_id", ColumnRole.OutputTypeId, ColumnType.Character),
        new("value", ColumnRole.Value, ColumnType.Double),
    ];

    /// <summary>The cells that the hub's rules list for the column.</summary>
    public IReadOnlyList<string> Listed { get; init; } = [];

    /// <summary>The columns that a hub asks for in a round, under its own names and with its own types.</summary>
    public static IReadOnlyList<HubColumn> Of(HubConfiguration hub, RoundDefinition round)
    {
        var roles = Usual.ToDictionary(column => column.Name, column => column.Role);
        var names = new TaskIdNames(hub, round);
        roles.TryAdd(names.RoundDate, ColumnRole.ReferenceDate);
        roles.TryAdd(names.TargetDate, ColumnRole.TargetEndDate);
        roles.TryAdd(names.Horizon, ColumnRole.Horizon);
        roles.TryAdd(names.Place, ColumnRole.Location);
        return
        [
            .. round.Columns.Select(name => new HubColumn(
                name,
                roles.GetValueOrDefault(name, ColumnRole.OtherId),
                hub.TypeOf(name)
            )
            {
                Listed = [.. round.ModelTasks.SelectMany(task => ListedBy(task, name)).Distinct()],
            }),
        ];
    }

    /// <summary>The usual columns, and one for each further task id that the forecasts have.</summary>
    public static IReadOnlyList<HubColumn> For(IEnumerable<Forecast> forecasts) =>
        [
            .. forecasts
                .SelectMany(forecast => forecast.Task.OtherIds?.Values.Keys ?? [])
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => new HubColumn(name, ColumnRole.OtherId, ColumnType.Character))
                .Concat(Usual)
                .OrderBy(column => column.Role),
        ];

    /// <summary>The cell for one value of a forecast; null if it is missing.</summary>
    public string? CellOf(Forecast forecast, int index) =>
        Role switch
        {
            ColumnRole.OutputType => forecast.Prediction.Type.Name(),
            ColumnRole.OutputTypeId => forecast.Prediction.IdAt(index),
            ColumnRole.Value => forecast.Prediction.Values[index].Text(),
            _ => CellOf(forecast.Task),
        };

    /// <summary>The cell of a task id; null if it is missing.</summary>
    public string? CellOf(ForecastTask task) =>
        Role switch
        {
            ColumnRole.ReferenceDate => task.ReferenceDate.Iso(),
            ColumnRole.Target => task.Target,
            ColumnRole.Horizon => task.Horizon?.Text(),
            ColumnRole.TargetEndDate => task.TargetEndDate?.Iso(),
            ColumnRole.Location => task.Location.Value,
            _ => task.OtherIds?.Values.GetValueOrDefault(Name),
        }
            is { Length: > 0 } cell
            ? cell
            : null;

    private static IEnumerable<string> ListedBy(ModelTask task, string column) =>
        column == RoundDefinition.OutputIdColumn ? task.Outputs.SelectMany(output => output.Ids.All) : task[column].All;
}
