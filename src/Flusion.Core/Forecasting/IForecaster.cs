namespace Flusion.Core;

/// <summary>A model: it turns what was known in a round into forecasts, for weekly and daily series alike.</summary>
public interface IForecaster
{
    /// <summary>
    /// Forecasts each requested place from its own newest value, which may be older than the cut-off.
    /// A place that the model cannot forecast goes into <see cref="ForecastResult.LeftOut"/>; it is no reason to throw.
    /// </summary>
    ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context);
}
