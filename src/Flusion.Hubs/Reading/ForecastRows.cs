using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// What the rows of a table mean in one layout. Each function takes a row, and throws if its cells are wrong.
/// </summary>
/// <param name="Keys">The columns from which the model, the task and the output type follow.</param>
/// <param name="TaskAt">The task, with its place as written.</param>
/// <param name="TypeAt">The output type.</param>
/// <param name="IdAt">The level, category or sample id.</param>
/// <param name="Values">The column of values.</param>
internal sealed record ForecastRows(
    IReadOnlyList<IdColumn> Keys,
    Func<int, ForecastTask> TaskAt,
    Func<int, OutputType> TypeAt,
    Func<int, string?> IdAt,
    TableColumn Values
)
{
    /// <summary>Set if the table names its models.</summary>
    public Func<int, string?>? ModelAt { get; init; }
}
