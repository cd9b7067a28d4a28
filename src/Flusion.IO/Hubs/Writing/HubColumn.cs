using Flusion.IO.HubConfig;

namespace Flusion.IO.Hubs;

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

    /// <summary>The cell for one value of a forecast; null if it is missing.</summary>
    public string? CellOf(Forecast forecast, int index) => Role switch
    {
        ColumnRole.ReferenceDate => forecast.Task.ReferenceDate.Iso(),
        ColumnRole.Target => forecast.Task.Target,
        ColumnRole.Horizon => forecast.Task.Horizon?.Text(),
        ColumnRole.TargetEndDate => forecast.Task.TargetEndDate?.Iso(),
        ColumnRole.Location => forecast.Task.Location.Value,
        ColumnRole.OtherId => forecast.Task.OtherIds?.Values.GetValueOrDefault(Name),
        ColumnRole.OutputType => forecast.Prediction.Type.ToString().ToLowerInvariant(),
        ColumnRole.OutputTypeId => forecast.Prediction.IdAt(index),
        _ => forecast.Prediction.Values[index].Text(),
    } is { Length: > 0 } cell ? cell : null;
}
