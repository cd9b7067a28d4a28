using Flusion.IO.Output;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Writes a model's forecasts into a hub folder, one file for each round. A subclass is a layout.</summary>
internal abstract record HubWriter
{
    // Far inside the 1.5e-8 that hubs allow, and far above the noise of a sum.
    private const double SumTolerance = 1e-12;

    /// <summary>
    /// Whether to copy values as they are, instead of sorting quantiles and scaling probabilities to a sum of 1.
    /// </summary>
    public bool KeepValues { get; init; }

    /// <summary>
    /// Whether a round's file in another format is left beside the new one, although hubs take only one.
    /// </summary>
    public bool KeepOtherFormats { get; init; }

    /// <summary>The file of one round.</summary>
    public abstract string PathOf(string hubFolder, ModelName model, DateOnly referenceDate);

    /// <summary>The names that this layout's writer gives the same round in its other file formats.</summary>
    public virtual IEnumerable<string> OtherFormatsOf(string path) => [];

    /// <summary>Removes what the file at this path replaces: the same round in another format.</summary>
    public void RemoveOtherFormats(string path)
    {
        foreach (var other in KeepOtherFormats ? [] : OtherFormatsOf(path))
        {
            File.Delete(other);
        }
    }

    /// <summary>Writes each round whole or not at all, and returns the files in the order of the rounds.</summary>
    /// <exception cref="InputException">A value is not finite, or the layout cannot hold a forecast.</exception>
    public IReadOnlyList<string> Write(string hubFolder, ModelName model, IEnumerable<Forecast> forecasts)
    {
        var rounds = forecasts
            .OrderBy(forecast => forecast.Task, ForecastTask.Order)
            .ThenBy(forecast => forecast.Prediction.Type)
            .Select(forecast => Submittable(model, forecast))
            .GroupBy(forecast => forecast.Task.ReferenceDate)
            .Select(round => (Path: PathOf(hubFolder, model, round.Key), Forecasts: round.ToList()))
            .ToList();
        foreach (var (path, round) in rounds)
        {
            AtomicFile.Write(path, stream => WriteRound(stream, round));
            RemoveOtherFormats(path);
        }

        return [.. rounds.Select(round => round.Path)];
    }

    protected abstract void WriteRound(Stream stream, IReadOnlyList<Forecast> forecasts);

    private Forecast Submittable(ModelName model, Forecast forecast)
    {
        var (task, prediction) = forecast;
        var values = prediction.Values;
        if (!values.All(double.IsFinite))
        {
            throw Unfit(model, task, $"holds the value {values.First(value => !double.IsFinite(value)).Text()}");
        }

        if (KeepValues || prediction.Type is not (OutputType.Quantile or OutputType.Pmf))
        {
            return forecast;
        }

        if (prediction is QuantilePrediction quantiles)
        {
            return new Forecast(task, quantiles.Sorted());
        }

        var sum = values.Sum();
        if (sum <= 0 || values.Min() < -SumTolerance)
        {
            throw Unfit(
                model,
                task,
                sum <= 0 ? "gives no category a probability" : $"holds the probability {values.Min().Text()}"
            );
        }

        var divisor = Math.Abs(sum - 1) > SumTolerance ? sum : 1;
        return new Forecast(
            task,
            prediction.WithValues([.. values.Select(value => Math.Clamp(value / divisor, 0, 1))])
        );
    }

    private static InputException Unfit(ModelName model, ForecastTask task, string fault) =>
        new(
            $"The forecast of {model} for \"{task.Target}\" in {task.Location}, round {task.ReferenceDate.Iso()}"
                + $"{(task.Horizon is { } horizon ? $", horizon {horizon.Text()}," : ",")} {fault}, "
                + "which no hub accepts.",
            "Check that place's data, or leave it out. The file was not written."
        );
}
