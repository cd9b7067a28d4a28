using Flusion.App.Saved;
using Flusion.IO.Output;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.App.Work;

/// <summary>What a job does: it hands a saved table to <see cref="TableService"/>, and keeps what comes back.</summary>
internal sealed class TableWork(TableStore store, SavedTable saved, Job job, RunOptions options, MessageWriter writer)
{
    /// <summary>More would not be looked at one by one, and the report lists them all.</summary>
    private const int MostDoubtsOffered = 50;

    private List<TableFile> files = [];

    public void Run()
    {
        try
        {
            job.Stage = new Message("app-stage-reading");
            var reading = job.Reading ??= Read();
            job.Cancellation.ThrowIfCancellationRequested();
            if (job.IsForecast)
            {
                job.Stage = new Message("app-stage-forecasting");
                Forecast(reading);
            }
        }
        catch (InputException fault)
        {
            var where = fault.Content.Where;
            var file = FileAt(where);
            job.Problem = new Problem(fault.Content, fault.Choices)
            {
                Export = saved.Exports.FirstOrDefault(export => export.Name == file?.Name),
                Excerpt = file is null ? null : Excerpt.Of(file, where, TextOptions.Default.With(saved.Settings)),
            };
        }
    }

    /// <summary>The file that a place is in. The place's name may go on with that of a sheet.</summary>
    private TableFile? FileAt(SourceLine? where) =>
        files
            .Where(file => where?.File.StartsWith(file.Name, StringComparison.Ordinal) == true)
            .MaxBy(file => file.Name.Length);

    private TableService ServiceFor(IReadOnlyList<Setting> settings) =>
        new(settings.Over(options) with { Log = job, Cancellation = job.Cancellation }, settings.ToRequest(writer));

    private Reading Read()
    {
        files = [.. saved.Exports.Select(export => TableFile.Read(saved.PathOf(export)) with { Name = export.Name })];
        List<Setting> assumed = [];
        while (true)
        {
            try
            {
                var service = ServiceFor([.. saved.Settings.OfReading(), .. assumed]);
                return new Reading(service.Read(reader => reader.Read(files)), assumed);
            }
            catch (InputException question) when (EarlierAnswer(question, assumed) is { } answer)
            {
                assumed.AddRange(answer.Settings);
            }
        }
    }

    /// <summary>The choice that agrees with how the table was read last time, if it settles something new.</summary>
    private Choice? EarlierAnswer(InputException question, List<Setting> assumed) =>
        question.Choices.FirstOrDefault(choice =>
            choice.Settings.Count > 0
            && choice.Settings.All(setting => saved.Forecast?.Reading.Contains(setting) == true)
            && !choice.Settings.Any(setting => saved.Settings.Has(setting.Name) || assumed.Has(setting.Name))
        );

    private void Forecast(Reading reading)
    {
        List<Setting> settings = [.. saved.Settings, .. reading.Assumed];
        var table = reading.Table with { Name = saved.Name };
        var result = ServiceFor(settings).Forecast(table, saved.ResultsFolder);
        var forecast = new LastForecast
        {
            Fingerprint = saved.Fingerprint,
            Language = writer.Language.Code,
            Newest = table.Timeline.Ends[^1],
            Files = [.. result.Paths.Select(path => Path.GetFileName(path))],
            Settings = settings,
            Reading = table.Shape.ToSettings(),
            Doubts = [.. DoubtedValue.In(result.Forecast).Take(MostDoubtsOffered)],
        };

        using var workbook = new FileSet();
        workbook.Add(Path.Combine(saved.Folder, SavedTable.Workbook), file =>
            ResultWorkbook.Write(file, result.Tables)
        );
        store.Update(saved.Id, now => now with { Forecast = forecast }, workbook);
    }
}
