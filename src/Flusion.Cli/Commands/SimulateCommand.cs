using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.IO.Runs;
using Flusion.Simulation.Agents;
using Flusion.Studies.Simulating;

namespace Flusion.Cli.Commands;

internal sealed class SimulateCommand : CliCommand
{
    private readonly ScenarioOptionGroup scenario = new(usualAgents: 1_000_000, usualDays: 306);
    private readonly Option<string[]> mobility = CommonOptions.List(
        "--mobility",
        "empirical, constant, seasonal, lockdowns, or a table of day and mobility; those four if left out.",
        "NAME|FILE"
    );

    private readonly Option<string[]> vary = CommonOptions.List(
        "--vary",
        "Properties to double, halve and keep in every combination, or none; "
            + $"{string.Join(',', DiseaseFactor.OfStudy)} if left out.",
        "PROPERTY"
    );

    private readonly Option<int> replicates = CommonOptions.Whole(
        "--replicates",
        "Repeat the design with this many seeds in a row.",
        1,
        1
    );
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly TextOptionGroup text = new();

    // A required option would be demanded of the subcommand too.
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder for the outbreaks and their index. A second run reuses those in it.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "out/outbreaks",
        Validators = { CommonOptions.RefuseEmpty },
    };

    public SimulateCommand()
        : base("simulate", "Simulate outbreaks among agents: by default 81 diseases under 4 mobility patterns.")
    {
        AddAll([
            .. scenario.All,
            output,
            mobility,
            vary,
            replicates,
            threads,
            format,
            .. text.All,
            new SimulateSearchCommand(),
        ]);

        // Without an action of its own, a command that has subcommands demands one.
        SetAction(_ => { });
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion simulate --agents 100000 --out out/outbreaks",
            "flusion simulate --vary none --mobility constant,my-curve.csv --replicates 5 --out out/baseline",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = scenario.Read(arguments) with
        {
            Mobility = arguments.GetValue(mobility) ?? [],
            Varied = arguments.GetValue(vary) switch
            {
                null or [] => DiseaseFactor.OfStudy,
                ["none"] => [],
                var names => [.. names.Select(DiseaseFactor.Parse).Distinct()],
            },
            Replicates = arguments.GetValue(replicates),
            Text = text.Read(arguments),
        };
        using var folder = new RunFolder(arguments.GetRequiredValue(output));
        var summary = new SimulationRun(
            options,
            folder,
            new Workers(arguments.GetValue(threads), context.Cancellation),
            context.Log
        ).Run();
        context.Out.Print(summary, arguments.GetValue(format));
        context.Log.Note(
            $"Wrote {folder.PathTo(SimulationRun.OutbreaksFile)} and {folder.PathTo(SimulationRun.IndexFile)}."
        );
        return ExitCode.Done;
    }
}
