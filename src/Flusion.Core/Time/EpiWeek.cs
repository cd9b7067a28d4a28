using System.Globalization;

namespace Flusion.Core;

/// <summary>A numbered week. The days that it covers depend on the <see cref="EpiCalendar"/>.</summary>
/// <param name="Year">The year that holds at least four of the week's days.</param>
/// <param name="Week">From 1 to 52 or 53.</param>
public readonly record struct EpiWeek(int Year, int Week)
{
    /// <summary>The week as in 2025-53.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Year}-{Week:00}");
}
