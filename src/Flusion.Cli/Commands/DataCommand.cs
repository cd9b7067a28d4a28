using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Tables;
using Flusion.Cli.Terminal;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Inputs;
using Flusion.Pipeline.Tables;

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
    private readonly Option<bool> yaml = new("--yaml")
    {
        Description = "Print the configuration that reads the table as it was understood, for --config.",
    };
    private readonly TableOptionGroup table;

    public DataCommand()
        : base("data", "Show what is read from a table or from a data folder.")
    {
        table = new TableOptionGroup(yaml);
        AddAll([.. table.All, .. data.All, signals, date, format, .. text.All]);
        table.Govern(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion data cases.xlsx", "flusion data", "flusion data --signal nhsn --date 2024-01-06 --format csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = data.Read(arguments, context) with { Text = text.Read(arguments) };
        if (table.IsGiven(arguments))
        {
            ShowTable(arguments, options, context);
            return ExitCode.Done;
        }

        var run = new ForecastRun(options);
        var names = arguments.GetValue(signals) ?? [];
        var round = arguments.GetValue(date);
        var rows =
            names.Length == 0 && round is null ? DataOverview.Of(run.Data) : DataOverview.Values(run, names, round);
        context.Out.Print(rows, arguments.GetValue(format));
        return ExitCode.Done;
    }

    private void ShowTable(ParseResult arguments, RunOptions options, CommandContext context)
    {
        var read = new TableService(options, new TableRequest { Shape = table.ShapeIn(arguments) }).Read(
            table.PathIn(arguments)
        );
        var reading = read.Reading;
        var said = reading
            .Decisions.Select(decision => decision.Chosen)
            .Concat(reading.Remarks)
            .Concat(reading.Warnings);
        foreach (var sentence in reading.Account.Except(said))
        {
            context.Log.Note(sentence);
        }

        var chosen = arguments.GetValue(format);
        if (arguments.GetValue(yaml))
        {
            context.Out.WriteLine(ShapeYaml.Of(read.Shape, options.Text).TrimEnd());
        }
        else
        {
            context.Out.Print(
                chosen == TableFormat.Table ? TableResults.Overview(read) : TableResults.Values(read),
                chosen
            );
        }
    }
}
