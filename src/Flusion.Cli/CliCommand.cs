using System.CommandLine;

namespace Flusion.Cli;

/// <summary>A command: it parses, calls the pipeline and prints. Each subclass is found by reflection.</summary>
internal abstract class CliCommand(string name, string description) : Command(name, description)
{
    /// <summary>Whole command lines, shown at the end of the help.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>Whether another command adds this one beneath itself.</summary>
    public virtual bool IsSubcommand => false;

    public abstract ExitCode Run(ParseResult arguments, CommandContext context);

    /// <summary>Adds arguments, options and subcommands, in the order of the help.</summary>
    protected void AddAll(IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            switch (symbol)
            {
                case Argument argument:
                    Add(argument);
                    break;
                case Option option:
                    Add(option);
                    break;
                default:
                    Add((Command)symbol);
                    break;
            }
        }
    }
}
