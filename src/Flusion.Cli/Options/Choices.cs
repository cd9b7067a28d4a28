using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json;

namespace Flusion.Cli.Options;

/// <summary>Options whose value is one of an enum's members, spelled like <c>group-ranks</c>.</summary>
internal static class Choices
{
    /// <summary>Its value is the enum's first member if it is left out.</summary>
    public static Option<T> Option<T>(string name, string description)
        where T : struct, Enum =>
        new(name)
        {
            Description = description,
            HelpName = HelpNameOf<T>(),
            CustomParser = result => ParseToken<T>(result) ?? default,
        };

    /// <summary>Its value is null if it is left out.</summary>
    public static Option<T?> Optional<T>(string name, string description)
        where T : struct, Enum =>
        new(name)
        {
            Description = description,
            HelpName = HelpNameOf<T>(),
            CustomParser = ParseToken<T>,
        };

    public static T Parse<T>(string text, Option option)
        where T : struct, Enum => Parse(text, option, Enum.GetValues<T>(), NameOf);

    public static T Parse<T>(string text, Option option, IReadOnlyList<T> choices, Func<T, string> nameOf)
    {
        var matches = choices.Where(choice => nameOf(choice).Equals(text, StringComparison.OrdinalIgnoreCase)).ToList();
        if (matches is [var chosen])
        {
            return chosen;
        }

        throw new InputException(
            $"\"{text}\" is not a valid {option.Name}.",
            $"The choices are {Wording.List(choices.Select(nameOf))}."
        );
    }

    public static string NameOf<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    private static string HelpNameOf<T>()
        where T : struct, Enum => string.Join('|', Enum.GetValues<T>().Select(NameOf));

    // The library's own parser would take any number for a member.
    private static T? ParseToken<T>(ArgumentResult result)
        where T : struct, Enum
    {
        try
        {
            return Parse<T>(result.Tokens[0].Value, ((OptionResult)result.Parent!).Option);
        }
        catch (InputException unknown)
        {
            result.AddError($"{unknown.Problem} {unknown.WayOut}");
            return null;
        }
    }
}
