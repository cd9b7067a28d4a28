using Flusion.IO.Surveillance;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// A configuration with its surveillance data, from which any round can be forecast. It gives the same numbers as the
/// command line, and only <see cref="Write"/> writes files. Bad input throws <see cref="InputException"/>.
/// </summary>
public sealed class ForecastPipeline
{
    private readonly ForecastRun run;

    private ForecastPipeline(ForecastRun run)
    {
        this.run = run;
        run.ReadData();
    }

    /// <summary>Reads a data folder, such as the one that <c>flusion fetch</c> fills.</summary>
    public static ForecastPipeline FromFolder(string folder, PipelineSettings? settings = null) =>
        new(new ForecastRun((settings ?? new PipelineSettings()).ToRunOptions() with { Data = folder }));

    /// <summary>Takes one table as the signal of the configuration's main target.</summary>
    /// <param name="observations">
    /// The columns <c>date</c>, <c>location</c> and <c>value</c>, and <c>as_of</c> if it holds several releases.
    /// </param>
    /// <param name="settings">The configuration and the options.</param>
    /// <param name="locations">
    /// The columns <c>location</c> and <c>population</c>, where the built-in places do not serve.
    /// </param>
    public static ForecastPipeline FromFrame(
        DataFrame observations,
        PipelineSettings? settings = null,
        DataFrame? locations = null
    ) =>
        Of(
            configuration => new Dictionary<string, DataFrame>
            {
                [configuration.Options.MainTarget.Signal] = observations,
            },
            settings,
            locations
        );

    /// <summary>Takes a table for each of some signals of the configuration.</summary>
    /// <param name="signals">Tables as for <see cref="FromFrame"/>, by the name of their signal.</param>
    /// <param name="settings">The configuration and the options.</param>
    /// <param name="locations">
    /// The columns <c>location</c> and <c>population</c>, where the built-in places do not serve.
    /// </param>
    public static ForecastPipeline FromFrames(
        IReadOnlyDictionary<string, DataFrame> signals,
        PipelineSettings? settings = null,
        DataFrame? locations = null
    ) => Of(_ => signals, settings, locations);

    /// <summary>What had been published for a round: all that its models see.</summary>
    /// <param name="referenceDate">The round; if null, the one that the newest release serves.</param>
    public Snapshot SnapshotAt(DateOnly? referenceDate = null) => run.SnapshotAt(run.RoundOf(referenceDate?.Iso()));

    /// <summary>The table that a boosted model trains on, as <c>flusion features</c> writes it.</summary>
    /// <param name="referenceDate">The round; if null, the one that the newest release serves.</param>
    /// <param name="model">
    /// A boosted model, or an ensemble, which stands for its first; if null, the one to submit.
    /// </param>
    public DataFrame Features(DateOnly? referenceDate = null, string? model = null) =>
        FrameConversion.ToFrame(TrainingTableExport.Of(run, run.RoundOf(referenceDate?.Iso()), Chosen(model)));

    /// <summary>One round's submission: <c>model_id</c> and the columns of a hubverse file.</summary>
    /// <param name="referenceDate">The round; if null, the one that the newest release serves.</param>
    /// <param name="model">The model; if null, the one to submit.</param>
    public DataFrame Forecast(DateOnly? referenceDate = null, string? model = null) =>
        Replay([run.RoundOf(referenceDate?.Iso())], [Chosen(model)]);

    /// <summary>
    /// The submissions of every round in a range, each from its own snapshot. A round without usable data gives a
    /// warning.
    /// </summary>
    /// <param name="from">The first reference date.</param>
    /// <param name="to">The last.</param>
    /// <param name="models">The models; if none, the one to submit.</param>
    public DataFrame Backtest(DateOnly from, DateOnly to, params IReadOnlyList<string> models)
    {
        var chosen = run.Configuration.Choose(models);
        var rounds = Forecasting.Backtest.RoundsOf(run.Configuration.Calendar, from.Iso(), to.Iso());
        return Replay(rounds, chosen);
    }

    /// <summary>
    /// Does all that <c>flusion forecast</c> does: writes a validated submission, its record and its report.
    /// </summary>
    /// <param name="folder">Where they go.</param>
    /// <param name="referenceDate">The round; if null, the one that the newest release serves.</param>
    /// <returns>The files, the submission first and the report last.</returns>
    /// <exception cref="InputException">The hub would reject the forecast, among other faults.</exception>
    public IReadOnlyList<string> Write(string folder, DateOnly? referenceDate = null)
    {
        var written = WeeklyRun.Make(run, referenceDate?.Iso(), folder);
        if (written.Rejected.Count > 0)
        {
            var rejected = written.Rejected[0];
            throw new InputException(
                $"The hub would reject this forecast, so it was put aside as {rejected.File}.",
                rejected.Failures.First().Message
            );
        }

        return written.Paths;
    }

    private static ForecastPipeline Of(
        Func<PipelineConfiguration, IReadOnlyDictionary<string, DataFrame>> framesOf,
        PipelineSettings? settings,
        DataFrame? locations
    )
    {
        var options = (settings ?? new PipelineSettings()).ToRunOptions() with { Data = "the data frames" };
        return new(new ForecastRun(options, configuration =>
            {
                var sources = configuration.Options.Sources;
                var tables = framesOf(configuration)
                    .Select(frame =>
                        (
                            frame.Key,
                            sources.GetValueOrDefault(frame.Key)
                                ?? throw NameReferences.Undefined(
                                    ConfigurationLayers.Typed(options.Data, frame.Key),
                                    "signals",
                                    sources.Keys
                                ),
                            FrameConversion.ToText(frame.Value, frame.Key)
                        )
                    );
                var places = locations is null ? null : FrameConversion.ToText(locations, nameof(locations));
                return TablesInMemory.Read(
                    tables,
                    places,
                    Gazetteer.Of(configuration.Options.Data.Geography),
                    configuration.Calendar.Weeks
                );
            }));
    }

    private string Chosen(string? model) => run.Configuration.Choose(model is null ? [] : [model])[0];

    /// <summary>Forecasts the rounds, and passes on their warnings.</summary>
    private DataFrame Replay(IReadOnlyList<Round> rounds, IReadOnlyList<string> models)
    {
        var entries = new Backtest(run, [.. models.Select(run.NameOf)]).Run(rounds);
        foreach (var warning in entries.SelectMany(WarningsOf).Distinct())
        {
            run.Options.Log.Warn(warning);
        }

        var byModel = entries.GroupBy(entry => entry.Model.Id, entry => entry.Submission?.Forecasts ?? []);
        return FrameConversion.ToFrame(
            byModel.Select(model => new ModelForecasts(model.Key, [.. model.SelectMany(rows => rows)]))
        );
    }

    private IEnumerable<string> WarningsOf(BacktestEntry entry)
    {
        if (entry.Submission is not { } submission)
        {
            return [];
        }

        var replaced = submission.Doubts.Where(doubt => doubt is { IsRecent: true, IsReplaced: true });
        var warnings = submission.Warnings.Concat(
            replaced.Select(doubt =>
                $"{new DoubtWording(run.QuantityOf(doubt.Signal), run.Data.Geography).Of(doubt).ToString()}"
            )
        );
        return warnings.Select(warning => $"{entry.Round.HubDate.Iso()}: {warning}");
    }
}
