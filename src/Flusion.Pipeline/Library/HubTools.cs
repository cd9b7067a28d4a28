using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Hubs.Submitting;
using Flusion.Hubs.Validation;
using Flusion.IO.Output;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Reads, combines, scores, validates and draws forecasts in data frames, which have <c>model_id</c> and the columns of
/// a hubverse file. Bad input throws <see cref="InputException"/>.
/// </summary>
public sealed record HubTools
{
    /// <summary>How many threads to use; all cores if null. It changes no result.</summary>
    public int? Threads { get; init; }

    /// <summary>Receives each warning, such as that of a broken file, which is skipped.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    private WarningLog Log => new(OnWarning);

    /// <inheritdoc cref="ForecastFrames.Read"/>
    public DataFrame Read(string hub, string? target = null)
    {
        var read = HubReader.Read(HubFiles.Open([hub]), new ForecastFilter { Target = target }, StartWorkers(), Log);
        return FrameConversion.ToFrame(read.Models);
    }

    /// <inheritdoc cref="ForecastFrames.Combine"/>
    public DataFrame Combine(
        DataFrame forecasts,
        string modelId,
        CombineMethod method = CombineMethod.Mean,
        IReadOnlyDictionary<string, double>? weights = null
    )
    {
        var workers = StartWorkers();
        var members = FrameConversion.ToForecasts(forecasts, nameof(forecasts)).Models;
        foreach (var member in members)
        {
            var weight = weights?.GetValueOrDefault(member.ModelId, double.NaN) ?? 1;
            if (!double.IsFinite(weight) || weight < 0)
            {
                throw new InputException(
                    $"{member.ModelId} has no valid weight.",
                    "Give every model a weight of 0 or more."
                );
            }
        }

        var combiner = new Combiner(method) { WeightOf = (member, _) => weights?[member] ?? 1 };
        return FrameConversion.ToFrame([new ModelForecasts(modelId, combiner.Combine(members, workers))]);
    }

    /// <inheritdoc cref="ForecastFrames.Score"/>
    public DataFrame Score(
        DataFrame forecasts,
        DataFrame truth,
        string? baseline = null,
        IReadOnlyList<string>? by = null,
        bool logScale = false
    )
    {
        var workers = StartWorkers();
        var hub = FrameConversion.ToForecasts(forecasts, nameof(forecasts));
        var observations = FrameConversion.ToTable(truth, nameof(truth));
        var scored = ScoredHub.Of(
            hub,
            TruthReader.Read(observations, TruthContext.Of(hub)),
            observations.Path,
            baseline
        );
        var options = new ScoreOptions { By = by ?? [], Scales = [logScale ? ScoreScale.Log : ScoreScale.Natural] };
        return FrameConversion.ToFrame(new ScoreRun(scored, options, workers, Log).Run());
    }

    /// <summary>
    /// Checks each model's forecasts for each round as the hub would check their file, and returns the table of
    /// <c>flusion validate --format csv</c>. The checks of other files, such as the model's metadata, are left out.
    /// </summary>
    /// <param name="forecasts">The forecasts.</param>
    /// <param name="hub">A folder with the hub's <c>hub-config/</c>.</param>
    public DataFrame Validate(DataFrame forecasts, string hub)
    {
        var workers = StartWorkers();
        var models = FrameConversion.ToForecasts(forecasts, nameof(forecasts)).Models;
        var reports = new ForecastValidation(hub).Of(models, workers);
        return FrameConversion.ToFrame(ValidationRun.ToTable(reports));
    }

    /// <summary>Writes the web page of <c>flusion report</c>.</summary>
    /// <param name="forecasts">
    /// The forecasts. Each <c>model_id</c> is a team and a model, such as MyTeam-flusion.
    /// </param>
    /// <param name="truth">The columns <c>date</c>, <c>location</c> and <c>value</c>.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="baseline">The <c>model_id</c> that relative scores are scaled by.</param>
    public void WriteReport(DataFrame forecasts, DataFrame truth, string path, string? baseline = null)
    {
        var workers = StartWorkers();
        using var folder = new TemporaryFolder();
        var files = ForecastFrames.Write(forecasts, folder.Root);
        var truthPath = Path.Combine(folder.Root, $"{nameof(truth)}.csv");
        AtomicFile.Write(truthPath, stream => FrameConversion.WriteCsv(truth, stream));

        var report = new HubReport(HubFiles.Open(files), new TruthSource(truthPath), new ForecastFilter())
        {
            Baseline = baseline,
        };
        ReportFile.Write(path, report.Make(workers, Log));
    }

    private Workers StartWorkers()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads ?? 1, 1, nameof(Threads));
        Cancellation.ThrowIfCancellationRequested();
        return new Workers(Threads ?? Environment.ProcessorCount, Cancellation);
    }
}
