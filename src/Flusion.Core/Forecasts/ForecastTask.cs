namespace Flusion.Core;

/// <summary>The question that a forecast answers.</summary>
/// <param name="ReferenceDate">The round.</param>
/// <param name="Target">The hub's name for the quantity.</param>
/// <param name="Location">The place.</param>
/// <param name="Horizon">Steps after the reference date; null for a target about a whole season.</param>
/// <param name="TargetEndDate">The last day of the step forecast; null for a target about a whole season.</param>
public readonly record struct ForecastTask(
    DateOnly ReferenceDate,
    string Target,
    LocationCode Location,
    int? Horizon,
    DateOnly? TargetEndDate
)
{
    /// <summary>A hub's further task ids, such as an age group; null in most hubs.</summary>
    internal OtherTaskIds? OtherIds { get; init; }

    /// <summary>The order of tasks in every table and file.</summary>
    internal static IComparer<ForecastTask> Order { get; } =
        Comparer<ForecastTask>.Create(
            (left, right) =>
            {
                var order = left.ReferenceDate.CompareTo(right.ReferenceDate);
                order = order != 0 ? order : string.CompareOrdinal(left.Target, right.Target);
                order = order != 0 ? order : LocationCode.Order.Compare(left.Location, right.Location);
                order = order != 0 ? order : Nullable.Compare(left.Horizon, right.Horizon);
                order = order != 0 ? order : Nullable.Compare(left.TargetEndDate, right.TargetEndDate);
                return order != 0
                    ? order
                    : string.CompareOrdinal(left.OtherIds?.ToString(), right.OtherIds?.ToString());
            }
        );
}
