namespace Flusion.Models.Pretrained;

/// <summary>Networks of one format of weights, whose forecasts are averaged.</summary>
internal interface ITrainedNetworks
{
    /// <summary>Copies that have gone on to learn from these origins; the networks themselves if those are too few.</summary>
    ITrainedNetworks TunedOn(IReadOnlyList<TuningOrigin> origins, TuningOptions options, FitContext context);

    /// <summary>Forecasts some series of a panel, each of which has a value at the origin, up to a step.</summary>
    IEnumerable<ISeriesForecast> Predict(SeriesPanel panel, int origin, IReadOnlyList<int> series, int lastStep);
}

/// <summary>The networks' forecast of one series.</summary>
internal interface ISeriesForecast
{
    QuantilePrediction At(int step, QuantileLevelSet levels);
}
