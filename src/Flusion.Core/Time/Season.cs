using System.Globalization;

namespace Flusion.Core;

/// <summary>A surveillance year, which usually runs from one summer to the next.</summary>
/// <param name="StartYear">The year in which the season starts.</param>
public readonly record struct Season(int StartYear)
{
    /// <summary>The season as in 2023/24.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{StartYear}/{(StartYear + 1) % 100:00}");

    /// <summary>Reads 2023/24, 2023-24, 2023/2024 and 2023-2024.</summary>
    internal static bool TryParse(string text, out Season season)
    {
        season = default;
        if (
            text.Split(['/', '-', '–'], StringSplitOptions.TrimEntries) is not [{ Length: 4 } first, var second]
            || !int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var start)
            || !int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var end)
            || start is < EpiCalendar.FirstYear or > EpiCalendar.LastYear
            || end != (second.Length == 2 ? (start + 1) % 100 : start + 1)
        )
        {
            return false;
        }

        season = new Season(start);
        return true;
    }
}
