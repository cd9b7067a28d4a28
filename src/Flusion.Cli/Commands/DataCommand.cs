using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Inputs;

namespace Flusion.Cli.Commands;

internal sealed class DataCommand : CliCommand
{
    private readonly DataOptionGroup data = new();
    private readonly Option<string[]> signals = CommonOptions.List(
        "--signal",
        "List this signal's values, in place of the overview.",
        "NAME"
    );
    private readonly Option<string?> date = new("--date")
    {
        Description = "List the values as the round of this reference date saw them.",
        HelpName = "D",
    };
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly TextOptionGroup text = new();

    public DataCommand()
        : base("data", "Check a data folder, and show what is read from it.")
    {
        AddAll([.. data.All, signals, date, format, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion data", "flusion data --signal nhsn --date 2024-01-06 --format csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(data.Read(arguments, context) with { Text = text.Read(arguments) });
        var (names, round) = (arguments.GetValue(signals) ?? [], arguments.GetValue(date));
        var table =
            names.Length == 0 && round is null ? DataOverview.Of(run.Data) : DataOverview.Values(run, names, round);
        context.Out.Print(table, arguments.GetValue(format));
        return ExitCode.Done;
    }
}
