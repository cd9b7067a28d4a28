using System.CommandLine;

namespace Flusion.Cli.Help;

/// <summary>Prints a command's help, with its options under headings. The library's own help has none.</summary>
internal sealed class HelpPage(TextWriter output)
{
    private const int Width = 100;
    private const int NameWidth = 28;

    public void Print(Command command, IReadOnlyList<string> examples)
    {
        var usage = command is RootCommand ? "COMMAND" : SymbolText.Usage(command);
        output.WriteLine($"{command.Description}\n\nUsage: flusion {usage} [options]");
        PrintSection("Examples", examples.Select(example => (example, "")));
        PrintSection("Arguments", command.Arguments.Select(argument => (argument.Name, argument.Description ?? "")));
        foreach (var (heading, commands) in HelpTopics.CommandsOf(command))
        {
            PrintSection(heading, commands.Select(each => (SymbolText.Usage(each), each.Description ?? "")));
        }

        foreach (var (heading, options) in HelpTopics.OptionsOf(command))
        {
            PrintSection(heading, options.Select(option => (SymbolText.Usage(option), SymbolText.Meaning(option))));
        }
    }

    private void PrintSection(string heading, IEnumerable<(string Name, string Meaning)> entries)
    {
        var all = entries.ToList();
        if (all.Count > 0)
        {
            output.WriteLine($"\n{heading}:");
            all.ForEach(entry => PrintEntry(entry.Name, entry.Meaning));
        }
    }

    /// <summary>The meaning is wrapped in a column of its own, which starts below a name that is too long.</summary>
    private void PrintEntry(string name, string meaning)
    {
        var line = $"  {name} ";
        var isLineFull = line.Length > NameWidth;
        foreach (var word in meaning.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (isLineFull || line.Length + 1 + word.Length > Width)
            {
                output.WriteLine(line.TrimEnd());
                line = "";
                isLineFull = false;
            }

            line = $"{line.PadRight(NameWidth)} {word}";
        }

        output.WriteLine(line.TrimEnd());
    }
}
