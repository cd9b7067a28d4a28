using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Reads, combines, scores and writes forecasts as data frames, with <c>model_id</c> and the columns of a hubverse
/// file. Bad input throws <see cref="InputException"/>.
/// </summary>
public static class ForecastFrames
{
    private static Workers AllCores => new(Environment.ProcessorCount);

    /// <summary>Reads a hub in any supported layout, or one forecast file.</summary>
    /// <param name="hub">The folder or the file.</param>
    /// <param name="target">The one target to keep; all if null.</param>
    /// <param name="onWarning">Receives a warning for each broken file, which is skipped.</param>
    public static DataFrame Read(string hub, string? target = null, Action<string>? onWarning = null) =>
        FrameConversion.ToFrame(
            HubReader
                .Read(HubFiles.Open([hub]), new ForecastFilter { Target = target }, AllCores, new WarningLog(onWarning))
                .Models
        );

    /// <summary>
    /// Writes a CSV file for each model and round, below <c>model-output/</c>, and returns their paths.
    /// </summary>
    public static IReadOnlyList<string> Write(DataFrame forecasts, string hub) =>
        [
            .. FrameConversion
                .ToForecasts(forecasts, nameof(forecasts))
                .Models.Select(model => (Name: ModelName.Parse(model.ModelId), model.Forecasts))
                .ToList()
                .SelectMany(model => new HubverseWriter().Write(hub, model.Name, model.Forecasts)),
        ];

    /// <summary>An ensemble of all models in a frame. Each task is combined from the models that have it.</summary>
    /// <param name="forecasts">The members.</param>
    /// <param name="modelId">The ensemble's name.</param>
    /// <param name="method">How to combine them.</param>
    /// <param name="weights">A weight for each <c>model_id</c>; equal if null.</param>
    public static DataFrame Combine(
        DataFrame forecasts,
        string modelId,
        CombineMethod method = CombineMethod.Mean,
        IReadOnlyDictionary<string, double>? weights = null
    )
    {
        var members = FrameConversion.ToForecasts(forecasts, nameof(forecasts)).Models;
        bool HasWeight(ModelForecasts member) =>
            weights is null || weights.GetValueOrDefault(member.ModelId, -1) is >= 0 and < double.PositiveInfinity;
        if (members.FirstOrDefault(member => !HasWeight(member)) is { } unweighted)
        {
            throw new InputException(
                $"{unweighted.ModelId} has no valid weight.",
                "Give every model a weight of 0 or more."
            );
        }

        var combiner = new Combiner(method) { WeightOf = (member, _) => weights?[member] ?? 1 };
        return FrameConversion.ToFrame([new ModelForecasts(modelId, combiner.Combine(members, AllCores))]);
    }

    /// <summary>The table of <c>flusion score --format csv</c>, for the forecasts of one target.</summary>
    /// <param name="forecasts">The forecasts.</param>
    /// <param name="truth">The columns <c>date</c>, <c>location</c> and <c>value</c>.</param>
    /// <param name="baseline">The <c>model_id</c> that relative scores are scaled by.</param>
    /// <param name="by">Columns to group by, such as <c>horizon</c>.</param>
    /// <param name="logScale">Score ln(x + 1) in place of x.</param>
    public static DataFrame Score(
        DataFrame forecasts,
        DataFrame truth,
        string? baseline = null,
        IReadOnlyList<string>? by = null,
        bool logScale = false
    )
    {
        var hub = FrameConversion.ToForecasts(forecasts, nameof(forecasts));
        var observations = FrameConversion.ToTable(truth, nameof(truth));
        var scored = ScoredHub.Of(
            hub,
            TruthReader.Read(observations, TruthContext.Of(hub)),
            observations.Path,
            baseline
        );
        var options = new ScoreOptions { By = by ?? [], Scales = [logScale ? ScoreScale.Log : ScoreScale.Natural] };
        return FrameConversion.ToFrame(new ScoreRun(scored, options, AllCores, SilentLog.Instance).Run());
    }
}
