using System.CommandLine;
using System.Text;
using Flusion.Cli.Help;

namespace Flusion.Cli.Tests;

/// <summary>Writes docs/commands.md. An option that means the same in several commands is explained once.</summary>
internal sealed class CommandReference(Command root)
{
    private const int LeastSharingCommands = 3;

    private const string Introduction = """
        # Commands

        `flusion COMMAND --help` prints a command's options and examples. Results go to standard output, and progress,
        warnings and errors go to standard error.

        | Exit code | Meaning |
        |---|---|
        | 0 | Done. |
        | 1 | A submission failed validation. |
        | 2 | Bad input or usage. |
        | 3 | Something is missing on this machine or the network. |
        | 130 | Stopped by Ctrl-C; finished work was kept. |

        """;

    private readonly StringBuilder page = new(Introduction);

    public string ToMarkdown()
    {
        var commands = HelpTopics
            .CommandsOf(root)
            .SelectMany(topic => topic.Items)
            .SelectMany(WithSubcommands)
            .ToList();
        var shared = commands
            .SelectMany(OptionsOf)
            .CountBy(Row)
            .Where(row => row.Value >= LeastSharingCommands)
            .Select(row => row.Key)
            .ToHashSet();
        foreach (var (heading, members) in HelpTopics.CommandsOf(root))
        {
            Paragraph($"## {heading}");
            members.SelectMany(WithSubcommands).ToList().ForEach(command => Describe(command, shared));
        }

        Paragraph("## Shared options");
        foreach (var topic in commands.SelectMany(HelpTopics.OptionsOf).GroupBy(topic => topic.Heading))
        {
            var rows = topic.SelectMany(each => each.Items).Select(Row).Where(shared.Contains).Distinct().ToList();
            Table(topic.Key == HelpTopics.MainOptions ? "Option" : topic.Key, rows);
        }

        return page.ToString();
    }

    private static IEnumerable<Command> WithSubcommands(Command command) =>
        command.Subcommands.Where(each => !each.Hidden).SelectMany(WithSubcommands).Prepend(command);

    private static IEnumerable<Option> OptionsOf(Command command) =>
        HelpTopics.OptionsOf(command).SelectMany(topic => topic.Items);

    private static string Row(Option option) => Row(SymbolText.Usage(option), SymbolText.Meaning(option));

    private static string Row(string name, string meaning) =>
        $"| `{name.Replace("|", "\\|")}` | {meaning.Replace("|", "\\|")} |";

    private void Describe(Command command, HashSet<string> shared)
    {
        Paragraph($"### `flusion {SymbolText.Usage(command)}`");
        Paragraph(command.Description);
        var isShared = OptionsOf(command).ToLookup(option => shared.Contains(Row(option)));
        var arguments = command.Arguments.Select(argument => Row(argument.Name, argument.Description));
        Table("Option", [.. arguments, .. isShared[false].Select(Row)]);
        if (isShared[true].Any())
        {
            Paragraph(
                "[Shared options](#shared-options): "
                    + $"{string.Join(", ", isShared[true].Select(option => $"`{option.Name}`"))}."
            );
        }
    }

    private void Table(string heading, List<string> rows)
    {
        if (rows.Count > 0)
        {
            Paragraph(string.Join('\n', [$"| {heading} | Meaning |", "|---|---|", .. rows]));
        }
    }

    private void Paragraph(string text) => page.Append('\n').Append(text).Append('\n');
}
