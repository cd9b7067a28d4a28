using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Simulating;

namespace Flusion.Cli.Commands;

internal sealed class SimulateSearchCommand : CliCommand
{
    private readonly ScenarioOptionGroup scenario = new(usualAgents: 10_000, usualDays: 365);
    private readonly Option<int> size = CommonOptions.Whole("--size", "How many properties to choose.", 1, 4);
    private readonly Option<int> steps = CommonOptions.Whole("--steps", "How many swaps to propose.", 0, 200);
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();

    public SimulateSearchCommand()
        : base("search", "Find the properties of the disease whose variation gives the most diverse outbreaks.")
    {
        AddAll([.. scenario.All, size, steps, threads, format]);
    }

    public override bool IsSubcommand => true;

    public override IReadOnlyList<string> Examples => ["flusion simulate search --steps 20"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var tried = FactorSearchRun.Run(
            scenario.Read(arguments),
            arguments.GetValue(size),
            arguments.GetValue(steps),
            workers,
            context.Log
        );
        context.Out.Print(tried, arguments.GetValue(format));
        return ExitCode.Done;
    }
}
