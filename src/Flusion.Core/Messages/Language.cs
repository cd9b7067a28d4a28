using System.Collections.Concurrent;
using System.Globalization;

namespace Flusion.Core;

/// <summary>
/// The texts of a language, and how it writes dates, numbers and plurals. All of that comes from its own file, so
/// the words are the same on every machine, with or without ICU.
/// </summary>
internal sealed class Language
{
    private const string EnglishCode = "en";

    private static readonly ConcurrentDictionary<string, Language> Loaded = new();

    private readonly bool isZeroSingular;

    /// <param name="code">Such as "es".</param>
    /// <param name="texts">The templates by code, with those whose codes start with <c>locale.</c>.</param>
    public Language(string code, IReadOnlyDictionary<string, string> texts)
    {
        Code = code;
        Texts = texts;
        isZeroSingular = texts["locale.singular"].Split(' ').Contains("0");
        Culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        SetNumbers(Culture.NumberFormat, texts["locale.number"], texts["locale.percent"]);
        SetDates(Culture.DateTimeFormat);
    }

    public static Language English => Of(EnglishCode);

    /// <summary>The languages that have texts, English first.</summary>
    public static IReadOnlyList<string> Codes { get; } =
    [.. MessageTexts.Languages().OrderBy(code => code != EnglishCode)];

    public string Code { get; }

    /// <summary>Its name in its own words, such as "Español".</summary>
    public string Name => Texts["locale.name"];

    public IReadOnlyDictionary<string, string> Texts { get; }

    public CultureInfo Culture { get; }

    /// <summary>The language with one of the <see cref="Codes"/>. A text that it lacks is given in English.</summary>
    public static Language Of(string code) => Loaded.GetOrAdd(code, Load);

    public bool IsSingular(decimal count) => count == 1 || (isZeroSingular && count is >= 0 and < 2);

    /// <summary>A date in one of the styles that the file names, such as "words", or else in a .NET format.</summary>
    public string Write(DateOnly date, string style) =>
        date.ToString(Texts.GetValueOrDefault($"locale.date.{style}", style), Culture);

    private static Language Load(string code)
    {
        if (!Codes.Contains(code))
        {
            throw new ArgumentException($"There are no texts for the language \"{code}\".", nameof(code));
        }

        var texts = new Dictionary<string, string>(MessageTexts.Of(EnglishCode));
        foreach (var (name, text) in MessageTexts.Of(code))
        {
            texts[name] = text;
        }

        return new Language(code, texts);
    }

    // The file shows its marks in the examples 1,234.5 and 50%, since a space on its own could not be seen there.
    private static void SetNumbers(NumberFormatInfo numbers, string exampleNumber, string examplePercent)
    {
        const int SymbolAfterNumber = 1;
        var marks = exampleNumber[1..^1].Split("234");
        numbers.NumberGroupSeparator = numbers.PercentGroupSeparator = marks[0];
        numbers.NumberDecimalSeparator = numbers.PercentDecimalSeparator = marks[1];
        numbers.PercentSymbol = examplePercent["50".Length..];
        numbers.PercentPositivePattern = numbers.PercentNegativePattern = SymbolAfterNumber;
    }

    private void SetDates(DateTimeFormatInfo dates)
    {
        // .NET has room for a thirteenth month.
        dates.MonthNames = dates.MonthGenitiveNames = [.. Texts["locale.months"].Split(' '), ""];
        dates.AbbreviatedMonthNames = [.. Texts["locale.brief-months"].Split(' '), ""];
        dates.AbbreviatedMonthGenitiveNames = dates.AbbreviatedMonthNames;
        dates.DayNames = Texts["locale.weekdays"].Split(' ');
    }
}
