using System.Text;
using Flusion.App.Saved;

namespace Flusion.App.Tests;

/// <summary>Small weekly tables.</summary>
internal static class SampleTable
{
    public static readonly DateOnly FirstWeek = new(2024, 1, 6);

    /// <summary>A wave in two places, with a column for each.</summary>
    public static string Weekly(int weeks = 30, string north = "North", Func<int, int, int> reported = null) =>
        Rows($"Week ending,{north},South", weeks, week =>
            $"{reported?.Invoke(week, Cases(week)) ?? Cases(week)},{Cases(week + 5)}"
        );

    /// <summary>Every value is written like 1.234, which may be a thousand or about one.</summary>
    public static string Ambiguous(int weeks = 30) =>
        Rows("Week ending,Cases", weeks, week => $"1.{Cases(week) + 101}").Replace(',', ';');

    public static string Rows(string header, int weeks, Func<int, string> cells) =>
        string.Concat(
            Enumerable
                .Range(0, weeks)
                .Select(week => $"{FirstWeek.AddDays(7 * week).Iso()},{cells(week)}\n")
                .Prepend($"{header}\n")
        );

    public static int Cases(int week) => (int)(200 + (80 * Math.Sin(week / 5.0))) + (week * 7 % 11);

    public static Upload Upload(string name, string text) =>
        new(name, () => new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
