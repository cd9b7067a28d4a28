namespace Flusion.Studies.Lab;

/// <summary>One model's forecasts of the outbreaks of one file.</summary>
/// <param name="Forecasts">Quantiles at the standard levels, for tasks that <see cref="OutbreakRounds"/> names.</param>
/// <param name="FailedFits">The tasks where the moving average stood in.</param>
internal sealed record OutbreakForecasts(IReadOnlyList<Forecast> Forecasts, IReadOnlySet<ForecastTask> FailedFits)
{
    /// <summary>The model's reason for the last outbreak that it left out, if any. It is not stored.</summary>
    public string? WhyLeftOut { get; init; }

    public static OutbreakForecasts Join(IEnumerable<OutbreakForecasts> parts)
    {
        var forecasts = new List<Forecast>();
        var failedFits = new HashSet<ForecastTask>();
        string? whyLeftOut = null;
        foreach (var part in parts)
        {
            forecasts.AddRange(part.Forecasts);
            failedFits.UnionWith(part.FailedFits);
            whyLeftOut = part.WhyLeftOut ?? whyLeftOut;
        }

        return new OutbreakForecasts(forecasts, failedFits) { WhyLeftOut = whyLeftOut };
    }
}
