using System.CommandLine;
using System.CommandLine.Parsing;
using Flusion.Cli.Terminal;

namespace Flusion.Cli.Options;

/// <summary>Options that mean the same in every command.</summary>
internal static class CommonOptions
{
    public static Option<TableFormat> Format() =>
        Choices.Option<TableFormat>("--format", "How to print the result; a table if left out.");

    public static Option<string> Language()
    {
        var language = new Option<string>("--language")
        {
            Description = "The language of the messages and the report. It changes no CSV file.",
            HelpName = string.Join('|', Core.Language.Codes),
            DefaultValueFactory = _ => Core.Language.Codes[0],
        };
        return language.AcceptOnlyFromAmong([.. Core.Language.Codes]);
    }

    public static Option<string> Out(string description, string kind = "DIR") =>
        Path("--out", description, kind, required: true);

    /// <summary>The <c>--out</c> of a command that writes one web page.</summary>
    public static Option<string> OutPage()
    {
        var page = Out("The web page to write.", "FILE.html");
        page.Validators.Add(result =>
        {
            if (
                result.Tokens is [{ Value: var path }]
                && System.IO.Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm")
            )
            {
                result.AddError(
                    $"--out \"{path}\" does not end in .html: name the page itself, such as report.html, "
                        + "so that a browser opens it."
                );
            }
        });
        return page;
    }

    public static Option<string> Path(string name, string description, string kind, bool required = false) =>
        new(name)
        {
            Description = description,
            HelpName = kind,
            Required = required,
            Validators = { RefuseEmpty },
        };

    public static Option<int> Threads() =>
        Whole("--threads", "How many threads to use; all cores if left out.", 1, Environment.ProcessorCount);

    /// <summary>A whole number of at least <paramref name="least"/>.</summary>
    public static Option<int> Whole(string name, string description, int least, int fallback) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result => ParseWhole(result, least) ?? 0,
            DefaultValueFactory = _ => fallback,
        };

    /// <summary>A whole number of at least <paramref name="least"/>, or null if left out.</summary>
    public static Option<int?> Whole(string name, string description, int least) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            CustomParser = result => ParseWhole(result, least),
        };

    /// <summary>Items separated by commas; the option may also be repeated.</summary>
    public static Option<string[]> List(string name, string description, string item) =>
        new(name)
        {
            Description = description,
            HelpName = $"{item},...",
            CustomParser = result =>
                [
                    .. result.Tokens.SelectMany(token =>
                        token.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    ),
                ],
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

    /// <summary>An empty path is most often a shell variable that was not set.</summary>
    public static void RefuseEmpty(OptionResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            result.AddError($"{result.Option.Name} is empty: give a path.");
        }
    }
}
