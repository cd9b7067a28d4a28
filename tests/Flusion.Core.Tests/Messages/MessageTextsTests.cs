using System.Text.RegularExpressions;
using SmartFormat.Core.Parsing;

namespace Flusion.Core.Tests.Messages;

/// <summary>Holds the source, the English texts and their translations to each other.</summary>
public partial class MessageTextsTests
{
    private static readonly IReadOnlyDictionary<string, string> English = MessageTexts.Of("en");

    private static readonly List<MessageUse> Uses =
    [
        .. SourceMessages.Files.SelectMany(file => SourceMessages.In(file.File, file.Text)),
    ];

    public static TheoryData<string> Languages => [.. Language.Codes.Union(["es", "fr", "pt"])];

    [Fact]
    public void Every_message_in_the_source_has_a_text_and_all_the_arguments_that_it_needs()
    {
        Assert.Contains(Uses, use => use.Code == "stopped");
        AssertNone(Uses.SelectMany(use => FaultsOf(use, English)));
    }

    [Fact]
    public void Every_text_is_used()
    {
        var literals = SourceMessages
            .Files.SelectMany(file => Literal().Matches(file.Text))
            .Select(match => match.Groups[1].Value)
            .ToHashSet();

        // The report's own tests cover the texts of its script, and those of the locale have no message.
        var codes = English.Keys.Where(code => code.Split('.')[0] is not ("script" or "locale"));

        AssertNone(codes.Where(code => !literals.Contains(code.Replace(MessageTexts.AdviceSuffix, ""))));
    }

    [Theory]
    [MemberData(nameof(Languages))]
    public void Every_language_has_every_text_with_the_same_arguments_and_choices(string language) =>
        AssertNone(Differences(English, MessageTexts.Of(language)));

    [Theory]
    [InlineData("""new Message("late", ("days", Max(1, 2)), ("place", ")"))""", null)]
    [InlineData("""new Message("late", arguments)""", null)]
    [InlineData("""new("other")""", null)]
    [InlineData("""new Message("other")""", "a.cs: other has no text")]
    [InlineData("""new("late", ("place", Of(("days", 1))))""", "a.cs: late is not given days")]
    [InlineData("""new Message("late", ("days", 1))""", "a.cs: late is not given place")]
    public void A_fault_in_the_source_is_found(string source, string? fault)
    {
        var texts = new Dictionary<string, string> { ["late"] = "{days} late", ["late.advice"] = "Ask {place}." };

        Assert.Equal(fault, FaultsOf(SourceMessages.In("a.cs", source).Single(), texts).SingleOrDefault());
    }

    [Theory]
    [InlineData("late", "{count:plural:un día|{} días} en {place}, {kind:choose(A|B):x|y}", null)]
    [InlineData("late", "{count:plural:un día|{} días}, {kind:choose(A|B):x|y}", "late has count kind(A|B), not")]
    [InlineData("late", "{count} en {lugar}, {kind:choose(A|B):x|y}", "late has count kind(A|B) lugar, not")]
    [InlineData("late", "{count} en {place}, {kind:choose(A|B):x}", "late has count kind(A|B) place too-few-options")]
    [InlineData(
        "late",
        "{count:plural:días} en {place}, {kind:choose(A|B):x|y}",
        "late has count kind(A|B) place too-few"
    )]
    [InlineData("late", "{count en {place}", "late has a-fault-of-notation")]
    [InlineData("tarde", "{count}", "late is missing")]
    public void A_fault_in_a_translation_is_found(string code, string text, string? fault)
    {
        var english = new Dictionary<string, string>
        {
            ["late"] = "{count:plural:a day|{} days in {place}}, {kind:choose(A|B):a|b}",
        };

        var found = Differences(english, new Dictionary<string, string> { [code] = text }).FirstOrDefault();

        Assert.Equal(fault, found?[..(fault?.Length ?? 0)]);
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var lines = faults.Distinct().ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }

    private static IEnumerable<string> FaultsOf(MessageUse use, IReadOnlyDictionary<string, string> texts)
    {
        if (!texts.TryGetValue(use.Code, out var text))
        {
            return use.IsCertain ? [$"{use.File}: {use.Code} has no text"] : [];
        }

        var needed = NeedsOf(text + texts.GetValueOrDefault(use.Code + MessageTexts.AdviceSuffix));
        return needed
            .Select(need => need.Split('(')[0])
            .Where(name => use.Arguments?.Contains(name) == false)
            .Select(name => $"{use.File}: {use.Code} is not given {name}");
    }

    private static IEnumerable<string> Differences(
        IReadOnlyDictionary<string, string> english,
        IReadOnlyDictionary<string, string> other
    )
    {
        foreach (var (code, text) in english)
        {
            if (!other.TryGetValue(code, out var translation))
            {
                yield return $"{code} is missing";
                continue;
            }

            // A language may need a choice where English has none, as for the gender of a week and of a month.
            var (wanted, given) = (NeedsOf(text), NeedsOf(translation));
            var names = wanted.Select(need => need.Split('(')[0]).ToHashSet();
            var givenNames = given.Select(need => need.Split('(')[0]);
            if (!names.SetEquals(givenNames) || wanted.Except(given).Any(need => need.Contains('(')))
            {
                yield return $"{code} has {string.Join(' ', given)}, not {string.Join(' ', wanted)}";
            }
        }

        foreach (var code in other.Keys.Except(english.Keys))
        {
            yield return $"{code} is not an English code";
        }
    }

    /// <summary>
    /// The arguments that a text refers to, each with its choices if it has any. A fault of the text is listed as an
    /// argument that no message has.
    /// </summary>
    private static SortedSet<string> NeedsOf(string text)
    {
        try
        {
            return new SortedSet<string>(NeedsOf(new Parser().ParseFormat(text)), StringComparer.Ordinal);
        }
        catch (ParsingErrors)
        {
            return ["a-fault-of-notation"];
        }
    }

    private static IEnumerable<string> NeedsOf(Format format)
    {
        foreach (var placeholder in format?.Items.OfType<Placeholder>() ?? [])
        {
            var isChoice = placeholder.FormatterName == "choose";
            if (placeholder.GetSelectors() is [var name, ..])
            {
                yield return isChoice ? $"{name.RawText}({placeholder.FormatterOptions})" : name.RawText;
            }

            var needed = placeholder.FormatterName == "plural" ? 2 : placeholder.FormatterOptions.Split('|').Length;
            if (placeholder.Format?.Split('|').Count < needed)
            {
                yield return "too-few-options";
            }

            foreach (var inner in NeedsOf(placeholder.Format))
            {
                yield return inner;
            }
        }
    }

    [GeneratedRegex("\"([a-z][a-z0-9.-]*)\"")]
    private static partial Regex Literal();
}
