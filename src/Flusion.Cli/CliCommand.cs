using System.CommandLine;
using Flusion.Cli.Terminal;

namespace Flusion.Cli;

/// <summary>A command: it parses, calls the pipeline and prints. Each subclass is found by reflection.</summary>
internal abstract class CliCommand(string name, string description) : Command(name, description)
{
    /// <summary>Whole command lines, shown at the end of the help.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>Whether another command adds this one beneath itself.</summary>
    public virtual bool IsSubcommand => false;

    public abstract ExitCode Run(ParseResult arguments, CommandContext context);
}

/// <summary>Where a command prints, and how it learns of Ctrl-C.</summary>
internal sealed record CommandContext(TextWriter Out, ConsoleLog Log, CancellationToken Cancellation);
