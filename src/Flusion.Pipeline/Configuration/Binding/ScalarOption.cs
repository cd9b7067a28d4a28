using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Flusion.IO.Text;

namespace Flusion.Pipeline.Configuration;

/// <summary>Reads a single value of the configuration, in the same way in every culture.</summary>
internal static class ScalarOption
{
    public static object Read(YamlScalar scalar, Type type, string key, RangeAttribute? range)
    {
        var value = Parse(scalar.Text.Trim(), type)
            ?? throw new InputException(scalar.Where, $"\"{scalar.Text}\" is not valid for \"{key}\".", Expected(type));
        if (
            range is not null
            && value is int or double
            && !IsWithin(Convert.ToDouble(value, CultureInfo.InvariantCulture), range)
        )
        {
            throw new InputException(
                scalar.Where,
                $"{scalar.Text} is out of range for \"{key}\".",
                $"Give a number {Describe(range)}."
            );
        }

        return value;
    }

    public static string Expected(Type type) =>
        type switch
        {
            _ when type == typeof(int) => "Give a whole number, without separators.",
            _ when type == typeof(double) => "Give a number, with a point for decimals, such as 0.25.",
            _ when type == typeof(bool) => "Give true or false.",
            _ when type == typeof(DateOnly) => "Give a date as year-month-day, such as 2024-01-06, "
                + "which leaves no doubt whether the day or the month comes first.",
            _ when type == typeof(Season) => "Give a season such as 2023/24.",
            { IsEnum: true } => $"Choose one of {string.Join(", ", OptionTypes.NamesOfEnum(type))}.",
            _ => "Give a piece of text.",
        };

    public static (double Least, double Most) Limits(RangeAttribute range) =>
        (
            Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture),
            Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture)
        );

    private static object? Parse(string text, Type type) =>
        type switch
        {
            _ when text.Length == 0 => null,
            _ when type == typeof(string) => text,
            _ when type == typeof(LocationCode) => new LocationCode(text),
            _ when type == typeof(double) => Number(text),
            _ when type == typeof(int) => Number(text) is >= int.MinValue and <= int.MaxValue and { } number
            && double.IsInteger(number)
                ? (int)number
                : null,
            _ when type == typeof(bool) => text.ToLowerInvariant() switch
            {
                "true" or "yes" or "on" => true,
                "false" or "no" or "off" => false,
                _ => null,
            },
            _ when type == typeof(Season) => Season.TryParse(text, out var season) ? season : null,
            _ when type == typeof(DateOnly) => Date(text),
            { IsEnum: true } => Enum.GetValues(type)
                .Cast<Enum>()
                .FirstOrDefault(choice =>
                    OptionKey
                        .NameOf(choice.ToString())
                        .Equals(text.Replace('-', '_'), StringComparison.OrdinalIgnoreCase)
                ),
            _ => throw new NotSupportedException($"The configuration cannot hold a {type.Name}."),
        };

    private static double? Number(string text) =>
        double.TryParse(
            text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        ) && double.IsFinite(number)
            ? number
            : null;

    // One date alone cannot show whether 01/02/2024 has the day or the month first, and a bare number is hardly meant
    // as a date.
    private static DateOnly? Date(string text) =>
        (DateSpelling.Parse(text, DateOrder.DayFirst), DateSpelling.Parse(text, DateOrder.MonthFirst)) switch
        {
            ({ } dayFirst, { } monthFirst) when dayFirst != monthFirst || text.Length < "1/1/24".Length => null,
            var (dayFirst, monthFirst) => dayFirst ?? monthFirst,
        };

    private static bool IsWithin(double value, RangeAttribute range)
    {
        var (least, most) = Limits(range);
        return (range.MinimumIsExclusive ? value > least : value >= least)
            && (range.MaximumIsExclusive ? value < most : value <= most);
    }

    private static string Describe(RangeAttribute range)
    {
        var (least, most) = Limits(range);
        var lower = $"{(range.MinimumIsExclusive ? "above" : "of at least")} {least.Text()}";
        return most >= int.MaxValue
            ? lower
            : $"{lower} and {(range.MaximumIsExclusive ? "below" : "at most")} {most.Text()}";
    }
}
