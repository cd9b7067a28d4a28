using System.Collections;
using System.Globalization;
using SmartFormat;
using SmartFormat.Extensions;

namespace Flusion.Core;

/// <summary>Puts messages into words. The texts are SmartFormat templates; their file explains the notation.</summary>
/// <param name="Language">The texts, and how dates and numbers are written.</param>
internal sealed record MessageWriter(Language Language) : IFormatProvider, ICustomFormatter
{
    private const int MostItemsListed = 12;

    private static readonly SmartFormatter Templates = new SmartFormatter()
        .AddExtensions(new DictionarySource(), new DefaultSource())
        .AddExtensions(new PluralLocalizationFormatter(), new ChooseFormatter(), new DefaultFormatter());

    /// <summary>English, with settings as flags.</summary>
    public static MessageWriter English { get; } = new(Language.English);

    /// <summary>How this front end names a setting.</summary>
    public Func<Setting, string> NameOfSetting { get; init; } = setting => setting.AsFlag();

    /// <summary>How it names a place: "Texas (48)", unless it says otherwise.</summary>
    public Func<Location, string> NameOfPlace { get; init; } =
        place => place.Name == place.Code.Value ? place.Name : $"{place.Name} ({place.Code})";

    /// <summary>The style of a date whose text asks for none.</summary>
    public string DateStyle { get; init; } = "plain";

    /// <summary>One of <see cref="Language.Codes"/>, with settings as flags.</summary>
    public static MessageWriter For(string language) => new(Language.Of(language));

    /// <summary>The same language, for a front end that names settings in another way.</summary>
    public MessageWriter Naming(Func<Setting, string> setting) => this with { NameOfSetting = setting };

    /// <summary>The statement, and any advice on a line of its own.</summary>
    public string Write(Message message) =>
        Advice(message) is { } advice ? $"{Statement(message)}\n{advice}" : Statement(message);

    /// <summary>What the message says, after the file and line that it is about.</summary>
    public string Statement(Message message)
    {
        var words = Fill(Language.Texts[message.Code], message);
        return message.Where is { } where ? Statement(new("located", ("where", where), ("text", words))) : words;
    }

    /// <summary>What the user can do about it; null if the message gives no advice.</summary>
    public string? Advice(Message message) =>
        Language.Texts.TryGetValue(message.Code + MessageTexts.AdviceSuffix, out var text) ? Fill(text, message) : null;

    /// <summary>A line for each answer to a question, with what to set for it, and then the message's advice.</summary>
    public string WayOut(Message message, IEnumerable<Choice> choices)
    {
        var answers = choices.Select(choice =>
            Statement(new("choice", ("meaning", choice.Meaning), ("settings", choice.Settings)))
        );
        return string.Join('\n', answers.Append(Advice(message)).OfType<string>());
    }

    object? IFormatProvider.GetFormat(Type? formatType)
    {
        if (formatType == typeof(CustomPluralRuleProvider))
        {
            return new CustomPluralRuleProvider((count, _) => Language.IsSingular(count) ? 0 : 1);
        }

        return formatType == typeof(ICustomFormatter) ? this : null;
    }

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        Words(arg, format ?? "");

    private string Fill(string template, Message message) =>
        Templates.Format(this, template, message.Arguments.ToDictionary());

    private string Words(object? value, string format) =>
        value switch
        {
            null => "",
            string text => text,
            Message message => format == "advice" ? Advice(message) ?? "" : Statement(message),
            Setting setting => NameOfSetting(setting),
            Location place => NameOfPlace(place),
            SourceLine { Line: > 0 } where => Statement(new("line", ("file", where.File), ("line", where.Line))),
            DateOnly date => Language.Write(date, format == "" ? DateStyle : format),
            double number when format == "" => (number + 0.0).ToString("R", Language.Culture),
            IEnumerable items => ListOf([.. items.Cast<object?>().Select(item => Words(item, ""))], format),
            IFormattable other => other.ToString(format, Language.Culture),
            _ => value.ToString() ?? "",
        };

    private string ListOf(List<string> items, string format)
    {
        if (format == "spaced")
        {
            return string.Join(' ', items);
        }

        var most = int.TryParse(format, CultureInfo.InvariantCulture, out var given) ? given : MostItemsListed;
        if (items.Count > most)
        {
            items = [.. items.Take(most), Statement(new("list-more", ("count", items.Count - most)))];
        }

        if (items.Count < 2)
        {
            return items.FirstOrDefault() ?? Statement(new("list-empty"));
        }

        (string, object?)[] parts = [("first", string.Join(", ", items[..^1])), ("last", items[^1])];
        return Statement(format == "or" ? new Message("list-or", parts) : new Message("list-and", parts));
    }
}
