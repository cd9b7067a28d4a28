using System.CommandLine;
using System.CommandLine.Parsing;
using Flusion.Cli.Terminal;

namespace Flusion.Cli;

/// <summary>Options that mean the same in every command.</summary>
internal static class CommonOptions
{
    public static Option<TableFormat> Format() =>
        new("--format") { Description = "How to print the result.", HelpName = "table|csv|json", DefaultValueFactory = _ => TableFormat.Table };

    public static Option<string> Out(string description, string kind = "DIR") =>
        new("--out") { Description = description, HelpName = kind, Required = true, Validators = { RefuseEmpty } };

    public static Option<string> Data() => new("--data")
    {
        Description = "The folder of surveillance files.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "data-raw",
        Validators = { RefuseEmpty },
    };

    public static Option<int> Threads() => Whole("--threads", "How many threads to use; all cores if left out.", 1, Environment.ProcessorCount);

    /// <summary>A whole number of at least <paramref name="least"/>.</summary>
    public static Option<int> Whole(string name, string description, int least, int fallback) =>
        new(name) { Description = description, HelpName = "N", CustomParser = result => ParseWhole(result, least) ?? 0, DefaultValueFactory = _ => fallback };

    /// <summary>A whole number of at least <paramref name="least"/>, or null if left out.</summary>
    public static Option<int?> Whole(string name, string description, int least) =>
        new(name) { Description = description, HelpName = "N", CustomParser = result => ParseWhole(result, least) };

    /// <summary>Items separated by commas; the option may also be repeated.</summary>
    public static Option<string[]> List(string name, string description, string item) => new(name)
    {
        Description = description,
        HelpName = $"{item},...",
        CustomParser = result =>
            [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))],
    };

    private static int? ParseWhole(ArgumentResult result, int least)
    {
        var text = result.Tokens[0].Value;
        if (int.TryParse(text, out var number) && number >= least)
        {
            return number;
        }

        var name = (result.Parent as OptionResult)?.Option.Name;
        result.AddError($"\"{text}\" is not a valid {name}: give a whole number of at least {least}.");
        return null;
    }

    public static void RefuseEmpty(OptionResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            result.AddError($"{result.Option.Name} is empty: give a path.");
        }
    }
}
