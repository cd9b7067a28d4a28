using Flusion.IO.Runs;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tables;

/// <summary>The record of a table's run, and the configuration that repeats both its reading and its forecast.</summary>
internal sealed record TableRecord(RunRecord Record, ResultFile Configuration)
{
    /// <param name="run">The models and their settings.</param>
    /// <param name="result">What they gave.</param>
    /// <param name="piece">The record's name in the folder.</param>
    /// <param name="asked">The options that no configuration holds.</param>
    public static TableRecord Of(TableRun run, TableResult result, string piece, IEnumerable<Setting> asked)
    {
        var forecast = result.Forecast;
        var table = forecast.Table;

        // The flat line is kept, since a report compares with it.
        var models = run.BacktestModels.Where(run.Configuration.Options.Models.ContainsKey).ToList();
        var reading = (YamlMap)YamlFile.Parse(ShapeYaml.Of(table.Shape, run.Text), table.Name);
        var configuration = run.Configuration.ResolvedText(models, reading.Without(ConfigurationLayers.Extends));
        var file = ResultFile.Text($"{RunFolder.RecordsFolder}/{piece}.yaml", configuration);

        var settings = run.Models.Select(model => new Setting("model", model)).Concat(asked);
        var arguments = settings.Select(setting => setting.AsFlag()).ToList();
        var checksums = table.Sources.Select(source => source.Sha256);
        var places = new Geography(table.Series.Select(series => series.Place));
        var record = new RunRecord
        {
            Version = ProgramVersion.Release,
            Fingerprint = Checksum.OfText([ProgramVersion.Build, configuration, .. arguments, .. checksums]),
            Seed = run.Configuration.Options.Seed,
            Configuration = file.Name,
            Arguments = arguments,
            ReferenceDate = table.Timeline.Ends[^1],
            FinalData = result.Backtest?.SawRevisedValues == true,
            Warnings = [.. table.Reading.Warnings.Concat(forecast.Messages).Select(warning => warning.ToString())],
            DoubtfulValues = SubmissionDoubts.ToRecord(forecast.Doubts, places),
            Inputs = table.Sources,
        };
        return new TableRecord(record, file);
    }
}
