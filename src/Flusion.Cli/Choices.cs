using System.CommandLine;
using System.Text.Json;

namespace Flusion.Cli;

/// <summary>Options whose value is one of an enum's members, spelled like <c>group-ranks</c>.</summary>
internal static class Choices
{
    public static Option<string> Option<T>(string name, string description)
        where T : struct, Enum => new(name) { Description = description, HelpName = string.Join('|', Enum.GetValues<T>().Select(NameOf)) };

    /// <summary>The chosen member, or the enum's first if the option was left out.</summary>
    public static T Chosen<T>(this ParseResult arguments, Option<string> option)
        where T : struct, Enum => arguments.GetValue(option) is { } text ? Parse<T>(text, option) : default;

    public static T Parse<T>(string text, Option option)
        where T : struct, Enum => Parse(text, option, Enum.GetValues<T>(), NameOf);

    public static T Parse<T>(string text, Option option, IReadOnlyList<T> choices, Func<T, string> nameOf) =>
        choices.Where(choice => nameOf(choice).Equals(text, StringComparison.OrdinalIgnoreCase)).ToList() is [var chosen]
            ? chosen
            : throw new InputException($"\"{text}\" is not a valid {option.Name}.", $"The choices are {Wording.List(choices.Select(nameOf))}.");

    public static string NameOf<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());
}
