using Flusion.Hubs.Rules;
using Flusion.Hubs.Validation;
using Flusion.IO.Output;

namespace Flusion.Hubs.Submitting;

/// <summary>Validates forecasts that are in memory, by writing the files that a hub would get.</summary>
internal sealed class ForecastValidation(string hubFolder)
{
    private readonly SubmissionHub hub = new(HubConfiguration.Read(hubFolder));

    /// <summary>A report for each model and round, named after the file that it would have.</summary>
    public IReadOnlyList<FileReport> Of(IEnumerable<ModelForecasts> models, Workers workers)
    {
        var files = new List<(ModelName Model, IGrouping<DateOnly, Forecast> Round)>();
        foreach (var model in models)
        {
            var name = ModelName.Parse(model.ModelId);
            var rounds = model.Forecasts.GroupBy(forecast => forecast.Task.ReferenceDate);
            files.AddRange(rounds.Select(round => (name, round)));
        }

        var validator = new HubValidator(hubFolder, hub.Configuration);
        return workers.Map(files, file => Validate(file.Model, file.Round, validator));
    }

    private FileReport Validate(ModelName model, IGrouping<DateOnly, Forecast> round, HubValidator validator)
    {
        using var folder = new TemporaryFolder();
        var writer = hub.RoundOf(new Round(round.Key, round.Key))?.Writer(HubFileFormat.Csv) ?? new HubverseWriter();
        var report = new SubmissionGate(writer with { KeepValues = true }, validator.Validate).Write(
            folder.Root,
            model,
            round
        );
        return report with { File = Path.GetFileName(report.File) };
    }
}
