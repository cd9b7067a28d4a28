using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveStudyCommand : CurveStep
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description =
            "Observed curves to forecast, cut off at each prediction time. If left out, the releases in --data.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> output = CommonOptions.Out("The folder for the tables and the report.");
    private readonly Option<string> from = StudyOptions.From();
    private readonly Option<string> to = StudyOptions.To();
    private readonly Option<string[]> locations = StudyOptions.Locations();
    private readonly Option<string[]> excludeLocations = StudyOptions.ExcludeLocations();
    private readonly Option<string[]> excludeModels = CommonOptions.List(
        "--exclude-models",
        "Leave out these of the configuration's methods.",
        "NAME"
    );
    private readonly Option<string[]> weights = ComparisonOptionGroup.Weights();
    private readonly Option<bool> saveForecasts = new("--save-forecasts")
    {
        Description = "Also write the forecasts as a hub, to judge them in other ways.",
    };
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly RunOptionGroup runOptions = new(defaultConfig: "curves");
    private readonly SeasonOptionGroup season = new(needsSeason: true);
    private readonly ComparisonOptionGroup comparison = new();

    public CurveStudyCommand()
        : base(
            "study",
            "Let methods forecast the rest of a season in every week, and take their forecasts through all steps."
        )
    {
        AddAll([file, output, from, to, locations, excludeLocations, excludeModels, weights, saveForecasts, format]);
        AddAll([.. season.All, .. comparison.All, .. runOptions.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion curves study data-raw/fluview/ilinet_hhs.csv --season 2013/14 "
                + "--take-off-threshold 150 --out out/ili",
            "flusion curves study --season 2024/25 --season-weeks 15..44 --model seir_seasonal,arima "
                + "--out out/admissions",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(runOptions.Read(arguments, context));
        var calendar = run.Configuration.Calendar;
        var settings = season.Read(arguments, calendar.Weeks);
        var options = comparison.Read(arguments, new ComparisonOptions());
        var featureWeights = ComparisonOptionGroup.ReadWeights(arguments, weights);
        DateOnly? DateOf(Option<string> option) =>
            arguments.GetValue(option) is { } text ? calendar.ParseDate(text, option.Name) : null;
        var filter = new ForecastFilter
        {
            Rounds = new DateRange { From = DateOf(from), To = DateOf(to) },
            Locations = arguments.GetValue(locations) ?? [],
            ExcludeLocations = arguments.GetValue(excludeLocations) ?? [],
            ExcludeModels = arguments.GetValue(excludeModels) ?? [],
        };

        using var folder = new RunFolder(arguments.GetRequiredValue(output));
        var data = arguments.GetValue(file) is { } path
            ? StudyData.Of(new ObservedCurves(path, settings, run.Options.Text), context.Log)
            : StudyData.Of(run, settings);
        season.Explain(arguments, data.Curves, context.Log);
        var study = new CurveStudy(run, data, filter, options, folder)
        {
            SavesForecasts = arguments.GetValue(saveForecasts),
            Weights = featureWeights,
        };
        context.Out.Print(study.Run().Ranking.ByFeature().ToTable(), arguments.GetValue(format));
        return ExitCode.Done;
    }
}
