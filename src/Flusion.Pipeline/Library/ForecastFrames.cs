using Flusion.Hubs;
using Flusion.Models.Ensembles;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Reads, combines, scores and writes forecasts as data frames, with <c>model_id</c> and the columns of a hubverse
/// file. Bad input throws <see cref="InputException"/>. <see cref="HubTools"/> does more, and can be cancelled.
/// </summary>
public static class ForecastFrames
{
    /// <summary>Reads a hub in any supported layout, or one forecast file.</summary>
    /// <param name="hub">The folder or the file.</param>
    /// <param name="target">The one target to keep; all if null.</param>
    /// <param name="onWarning">Receives a warning for each broken file, which is skipped.</param>
    public static DataFrame Read(string hub, string? target = null, Action<string>? onWarning = null) =>
        new HubTools { OnWarning = onWarning }.Read(hub, target);

    /// <summary>
    /// Writes a CSV file for each model and round, below <c>model-output/</c>, and returns their paths.
    /// </summary>
    public static IReadOnlyList<string> Write(DataFrame forecasts, string hub)
    {
        // Every name is checked before the first file is written.
        var models = FrameConversion.ToForecasts(forecasts, nameof(forecasts)).Models;
        var names = models.Select(model => ModelName.Parse(model.ModelId)).ToList();
        var paths = new List<string>();
        foreach (var (name, model) in names.Zip(models))
        {
            paths.AddRange(new HubverseWriter().Write(hub, name, model.Forecasts));
        }

        return paths;
    }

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
    ) => new HubTools().Combine(forecasts, modelId, method, weights);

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
    ) => new HubTools().Score(forecasts, truth, baseline, by, logScale);
}
