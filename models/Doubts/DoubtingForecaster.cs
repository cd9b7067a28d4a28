using Flusion.Features;

namespace Flusion.Models.Doubts;

/// <summary>Runs a model on what is likely to be true, and attaches a <see cref="DoubtCase"/> for each doubt.</summary>
internal sealed class DoubtingForecaster(FeatureCatalog features, DoubtSettings settings, IForecaster model)
    : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        if (!settings.IsOn || snapshot.JudgedSignals.Contains(request.Signal))
        {
            return model.Forecast(snapshot, request, context);
        }

        var mended = MendedData.Of(snapshot, request.Signal, features, settings, context);
        var result = model.Forecast(mended.Snapshot, request, context);
        return result with
        {
            Forecasts = [.. result.Forecasts.Select(mended.Widen)],
            Attachments = [.. result.Attachments, mended, .. mended.Cases],
        };
    }
}
