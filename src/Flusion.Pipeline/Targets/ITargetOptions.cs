namespace Flusion.Pipeline.Targets;

/// <summary>
/// An entry under <c>targets:</c>, chosen by <c>type:</c>. It turns models' forecasts into the rows of one hub target.
/// </summary>
internal interface ITargetOptions
{
    /// <summary>The signal that it is about. Later releases of that signal are never read.</summary>
    string Signal { get; }

    /// <summary>The forms that it can take. A hub must list the target in one of them for it to be made.</summary>
    IReadOnlyList<OutputType> OutputTypes { get; }

    /// <summary>Whether the configuration has the target in a round.</summary>
    bool IsTakenIn(Round round) => true;

    TargetForecast Make(TargetContext context);
}

/// <summary>The rows of one target, or why there are none.</summary>
/// <param name="Target">The hub's name for it.</param>
/// <param name="Forecasts">Rounded as they are written.</param>
internal sealed record TargetForecast(string Target, IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>What the model gave, unrounded and with its members, if one was fitted for this target.</summary>
    public ForecastResult? Fit { get; init; }

    /// <summary>What the user should know before trusting the rows.</summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>
    /// Whether the hub takes only the samples, so that the quantiles serve the report and the review alone.
    /// </summary>
    public bool IsSamplesOnly { get; init; }

    /// <summary>The rows for the hub's file.</summary>
    public IEnumerable<Forecast> Submitted =>
        Forecasts.Where(forecast => !IsSamplesOnly || forecast.Prediction is SamplePrediction);

    /// <summary>Why there are no forecasts. For the main target it ends the run; for another it is a warning.</summary>
    public InputException? Failure { get; init; }

    /// <summary>Whether the failure comes from a lack of data, of which the run may know the cause.</summary>
    public DataShortage Shortage { get; init; }
}
