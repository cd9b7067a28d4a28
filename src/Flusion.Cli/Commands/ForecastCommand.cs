using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Tables;
using Flusion.Cli.Terminal;
using Flusion.Hubs.Validation;
using Flusion.Pipeline.Weekly;

namespace Flusion.Cli.Commands;

internal sealed class ForecastCommand : CliCommand
{
    private readonly Option<string> date = RunOptionGroup.RoundName(
        "--date",
        "The reference date, if not the round that the newest release serves",
        required: false
    );
    private readonly Option<string> output = CommonOptions.Out(
        "The folder for the results. A hub's run needs it; a table's go to out."
    );
    private readonly Option<bool> saveModels = new("--save-models") { Description = "Also save the fitted boosters." };
    private readonly Option<bool> requireOpen = new("--require-open")
    {
        Description = "Fail if the round's deadline has passed, or the open round's data are not out yet.",
    };
    private readonly RunOptionGroup run = new();
    private readonly TableForecastCommand table = new();

    public ForecastCommand()
        : base("forecast", "Forecast a table of your own, or one round of a hub.")
    {
        AddAll([.. table.Options.All, date, output, .. run.All, saveModels, requireOpen]);
        table.Options.Govern(this);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion forecast cases.xlsx",
            "flusion forecast --team MyTeam --out out",
            "flusion forecast --date 2024-01-06 --config paper --bags 2 --model gbq --out out",
        ];

    public static ExitCode Print(WeeklyForecast forecast, CommandContext context)
    {
        foreach (var submission in forecast.Submissions)
        {
            context.Say($"{submission.Model}: medians of {forecast.Run.MainTarget}");
            context.Out.Print(MedianTable.Of(submission, forecast.Snapshot, forecast.Run.MainSignal));
            context.Out.WriteLine();
        }

        foreach (var path in forecast.Paths)
        {
            context.Wrote(path);
        }

        foreach (var report in forecast.Rejected)
        {
            context.Log.Error(Rejection(report));
        }

        return forecast.Rejected.Count == 0 ? ExitCode.Done : ExitCode.InvalidSubmission;
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        if (table.Options.IsGiven(arguments))
        {
            return table.Run(arguments, run.Read(arguments, context), context);
        }

        var options = run.Read(arguments, context) with
        {
            SaveModels = arguments.GetValue(saveModels),
            RequireOpen = arguments.GetValue(requireOpen),
        };
        var forecast = WeeklyRun.Make(options, arguments.GetValue(date), arguments.GetRequiredValue(output));
        return Print(forecast, context);
    }

    private static string Rejection(FileReport report)
    {
        List<string> lines = [$"The hub would reject this forecast, so it was put aside as {report.File}."];
        foreach (var failure in report.Failures)
        {
            lines.AddRange(failure.Messages.Select(message => $"{failure.Check}: {message}"));
        }

        return string.Join('\n', lines);
    }
}
