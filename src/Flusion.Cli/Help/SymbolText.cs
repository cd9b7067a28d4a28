using System.CommandLine;
using System.Globalization;

namespace Flusion.Cli.Help;

/// <summary>How commands, arguments and options are written in the help and in the manual.</summary>
internal static class SymbolText
{
    /// <summary>Such as "curves rank".</summary>
    public static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent and not RootCommand
            ? $"{PathOf(parent)} {command.Name}"
            : command.Name;

    /// <summary>Such as "score HUB...".</summary>
    public static string Usage(Command command) =>
        string.Join(' ', command.Arguments.Select(Usage).Prepend(PathOf(command)));

    public static string Usage(Argument argument)
    {
        var name = argument.Arity.MaximumNumberOfValues > 1 ? $"{argument.Name}..." : argument.Name;
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    /// <summary>Such as "--out DIR".</summary>
    public static string Usage(Option option)
    {
        var takesValue = option.ValueType != typeof(bool) && option.Arity.MaximumNumberOfValues > 0;
        return takesValue ? $"{option.Name} {option.HelpName ?? "VALUE"}" : option.Name;
    }

    /// <summary>The description, and whether the option is needed or what it is if left out.</summary>
    public static string Meaning(Option option)
    {
        var description = option.Description ?? "";
        if (option.Required)
        {
            return $"{description} Required.";
        }

        var isExplained = description.Contains("left out", StringComparison.Ordinal);
        if (
            isExplained
            || !option.HasDefaultValue
            || option.GetDefaultValue() is not ({ } usual and (string or int or double))
        )
        {
            return description;
        }

        return $"{description} If left out, {Convert.ToString(usual, CultureInfo.InvariantCulture)}.";
    }
}
