using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Demo;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;
using Flusion.Simulation.Demo;

namespace Flusion.Cli.Commands;

internal sealed class DemoCommand : CliCommand
{
    private const string Simulated = "These data are simulated, and say nothing about any real epidemic.";

    private static readonly DemoOptions Defaults = new();

    private readonly Option<string> output = CommonOptions.Out("The folder for the simulated data and the forecast.");
    private readonly Option<string> date = RunOptionGroup.RoundName(
        "--date",
        "The reference date to simulate up to",
        required: false
    );
    private readonly Option<int> places = CommonOptions.Whole(
        "--places",
        "How many places to simulate, the nation included.",
        2,
        Defaults.Places
    );
    private readonly Option<int> seed = CommonOptions.Whole("--seed", "The seed of the simulation.", 0, Defaults.Seed);
    private readonly Option<bool> dataOnly = new("--data-only")
    {
        Description = "Write the simulated data, and make no forecast.",
    };
    private readonly Option<int> threads = CommonOptions.Threads();

    public DemoCommand()
        : base("demo", "Simulate surveillance data and forecast them. Needs no network and no files.")
    {
        output.Required = false;
        output.DefaultValueFactory = _ => Path.Combine("out", "demo");
        AddAll([output, date, places, seed, dataOnly, threads]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion demo", "flusion demo --places 8 --seed 2 --out out/small"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var folder = arguments.GetRequiredValue(output);
        var data = Path.Combine(folder, "data");
        context.Log.Note($"Simulating admissions, outpatient illness and a hospital network in {data}.");
        var simulated = new DemoOptions
        {
            Seed = arguments.GetValue(seed),
            Places = arguments.GetValue(places),
            ReferenceDate = arguments.GetValue(date) is { } typed
                ? HubCalendar.FluSight.ParseDate(typed, date.Name)
                : Defaults.ReferenceDate,
        };
        DemoFolder.Write(data, simulated);

        var run = new RunOptions
        {
            Data = data,
            Caveat = Simulated,
            SkipUnavailable = true,
            Threads = arguments.GetValue(threads),
            Log = context.Log,
            Cancellation = context.Cancellation,
        };
        var exitCode = arguments.GetValue(dataOnly)
            ? ExitCode.Done
            : ForecastCommand.Print(WeeklyRun.Make(run, simulated.ReferenceDate.Iso(), folder), context);
        context.Out.WriteLine(
            $"""
            Wrote {data}

            {Simulated} For a real forecast:
              flusion fetch
              flusion forecast --out out
            """
        );
        return exitCode;
    }
}
