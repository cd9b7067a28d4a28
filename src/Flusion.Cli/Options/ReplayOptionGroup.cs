using System.CommandLine;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Options;

/// <summary>The options of the commands that replay past rounds and score them.</summary>
internal sealed class ReplayOptionGroup(bool needsTruth)
{
    private readonly Option<string> from = RunOptionGroup.RoundName("--from", "The first round", required: true);
    private readonly Option<string> to = RunOptionGroup.RoundName("--to", "The last round", required: true);
    private readonly Option<string> output = CommonOptions.Out(
        "The folder for the forecasts, written as a hub. A run resumes what it finds there."
    );
    private readonly Option<string> truth = CommonOptions.Path(
        "--truth",
        "The observations to score against.",
        "FILE",
        needsTruth
    );
    private readonly Option<string[]> locations = CommonOptions.List("--locations", "Score only these places.", "L");
    private readonly Option<string[]> excluded = CommonOptions.List(
        "--exclude-locations",
        "Score all places but these.",
        "L"
    );
    private readonly Option<ScoreScale> scale = Choices.Option<ScoreScale>(
        "--scale",
        "The scale of the scores that are printed; natural if left out."
    );
    private readonly Option<bool> noReport = new("--no-report") { Description = "Do not write report.html." };
    private readonly Option<TableFormat> format = CommonOptions.Format();

    public IEnumerable<Option> All => [from, to, output, truth, locations, excluded, scale, format, noReport];

    public IReadOnlyList<Round> Rounds(ParseResult arguments, ForecastRun run) =>
        Backtest.RoundsOf(run.Configuration.Calendar, arguments.GetRequiredValue(from), arguments.GetRequiredValue(to));

    public string Out(ParseResult arguments) => arguments.GetRequiredValue(output);

    public ScoreScale Scale(ParseResult arguments) => arguments.GetValue(scale);

    public TableFormat Format(ParseResult arguments) => arguments.GetValue(format);

    public BacktestScoring? Scoring(ParseResult arguments)
    {
        var places = new ForecastFilter
        {
            Locations = arguments.GetValue(locations) ?? [],
            ExcludeLocations = arguments.GetValue(excluded) ?? [],
        };
        return arguments.GetValue(truth) is { } path ? new BacktestScoring(new TruthSource(path), places) : null;
    }

    public void WriteReport(ParseResult arguments, CommandContext context, BacktestReport report, ScoredHub? scored)
    {
        if (!arguments.GetValue(noReport))
        {
            context.Wrote(report.Write(scored), Format(arguments));
        }
    }
}
