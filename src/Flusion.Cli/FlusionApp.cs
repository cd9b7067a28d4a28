using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;
using Flusion.Cli.Help;
using Flusion.Cli.Terminal;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Executors;

namespace Flusion.Cli;

/// <summary>Picks the command, runs it, and turns expected failures into a message and an exit code.</summary>
internal static class FlusionApp
{
    private static readonly string[] FirstSteps =
    [
        "flusion app",
        "flusion forecast cases.xlsx",
        "flusion demo",
        "flusion forecast --help",
    ];

    public static int Run(
        IReadOnlyList<string> args,
        TextWriter output,
        TextWriter error,
        bool isTerminal,
        CancellationToken cancellation,
        TimeProvider? clock = null
    )
    {
        // Options and messages read the same everywhere. Library code never relies on this.
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var log = CommandLog.For(error, isTerminal);
        try
        {
            var context = new CommandContext(output, log, cancellation) { Clock = clock ?? TimeProvider.System };
            return (int)Dispatch(args, context, error);
        }
        catch (HandedOverException handedOver)
        {
            error.Write(handedOver.Merge?.Messages);
            output.Write(handedOver.Merge?.Output);
            return handedOver.Merge?.ExitCode ?? (int)ExitCode.Done;
        }
        catch (Exception failure) when (ExitCodeOf(failure) is { } code)
        {
            log.Error(failure);
            return (int)code;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    public static Command CreateRoot()
    {
        var root = new RootCommand("Forecasts epidemics, from a table of your own or for a forecast hub.");
        var commands = typeof(FlusionApp)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(CliCommand)) && !type.IsAbstract)
            .Select(Activator.CreateInstance)
            .OfType<CliCommand>();
        foreach (
            var command in commands
                .Where(command => !command.IsSubcommand)
                .OrderBy(command => command.Name, StringComparer.Ordinal)
        )
        {
            root.Add(command);
        }

        return root;
    }

    private static ExitCode Dispatch(IReadOnlyList<string> args, CommandContext context, TextWriter error)
    {
        // Without response files, a name that starts with @ is just a name.
        var root = CreateRoot();
        var parsed = root.Parse(InFull(args, root), new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as CliCommand;
        if (parsed.Errors.Count > 0)
        {
            var help = command is null ? "flusion --help" : $"flusion {SymbolText.PathOf(command)} --help";
            throw new InputException(
                string.Join('\n', parsed.Errors.Select(problem => problem.Message)),
                $"See \"{help}\"."
            );
        }

        if (command is not null && parsed.Action == command.Action)
        {
            return command.Run(parsed, context);
        }

        // The library's own action would print the version of whatever program hosts this one.
        if (parsed.RootCommandResult.Children.Any(child => child is OptionResult { Option: VersionOption }))
        {
            context.Out.WriteLine(ProgramVersion.Release);
            return ExitCode.Done;
        }

        if (parsed.Action is HelpAction)
        {
            new HelpPage(context.Out).Print(parsed.CommandResult.Command, command?.Examples ?? FirstSteps);
        }
        else
        {
            parsed.Invoke(new InvocationConfiguration { Output = context.Out, Error = error });
        }

        return ExitCode.Done;
    }

    /// <summary>
    /// No arguments ask for help, and a table alone for its forecast. A word that is neither a file nor written like
    /// one is left to the parser, since it is more likely a mistyped command.
    /// </summary>
    private static IReadOnlyList<string> InFull(IReadOnlyList<string> args, Command root)
    {
        if (args is not [var first, ..])
        {
            return ["--help"];
        }

        var isCommand = first.StartsWith('-') || root.Subcommands.Any(command => command.Name == first);
        return !isCommand && (Path.Exists(first) || Path.HasExtension(first)) ? ["forecast", .. args] : args;
    }

    private static ExitCode? ExitCodeOf(Exception failure) =>
        failure switch
        {
            InputException or IOException or UnauthorizedAccessException => ExitCode.BadInput,
            UnavailableException => ExitCode.Unavailable,
            OperationCanceledException => ExitCode.Interrupted,
            _ => null,
        };
}
