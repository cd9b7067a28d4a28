namespace Flusion.Models.Pretrained;

/// <summary>The network's inputs at the newest value of each of a signal's series.</summary>
internal sealed class NewestInputs
{
    private readonly List<LocationCode> places;
    private readonly float[] inputs;
    private readonly LogScale[] scales;

    /// <param name="signal">It has at least one series.</param>
    /// <param name="panel">Its series, aligned.</param>
    /// <param name="workers">The threads.</param>
    public NewestInputs(Signal signal, SeriesPanel panel, Workers workers)
    {
        Panel = panel;
        places = [.. signal.Series.Keys];
        inputs = new float[places.Count * OriginInputs.Width];
        scales = new LogScale[places.Count];
        var byOrigin = Enumerable
            .Range(0, places.Count)
            .GroupBy(series => Panel.IndexOf(signal.Series[places[series]].LastObservedDate!.Value))
            .ToList();
        workers.For(byOrigin.Count, group =>
        {
            var origin = new OriginInputs();
            origin.MoveTo(Panel, byOrigin[group].Key);
            foreach (var series in byOrigin[group])
            {
                scales[series] = origin.Write(series, InputsOf(series));
            }
        });
    }

    public SeriesPanel Panel { get; }

    /// <summary>Each place's forecast: the mean over the networks at each level and step.</summary>
    public Dictionary<LocationCode, SeriesForecast> Predict(IReadOnlyList<Network> networks)
    {
        var means = places.ConvertAll(_ => new float[QuantileOutputs.Width]);
        var quantiles = new float[QuantileOutputs.Width];
        var rows = (places.Count + MatrixProduct.RowBlock - 1) / MatrixProduct.RowBlock * MatrixProduct.RowBlock;
        foreach (var network in networks)
        {
            var pass = new NetworkPass(network, rows);
            for (var series = 0; series < places.Count; series++)
            {
                InputsOf(series).CopyTo(pass.InputsOf(series));
            }

            pass.Forward();
            for (var series = 0; series < places.Count; series++)
            {
                QuantileOutputs.Read(pass.OutputsOf(series), quantiles);
                for (var i = 0; i < quantiles.Length; i++)
                {
                    means[series][i] += quantiles[i] / networks.Count;
                }
            }
        }

        return Enumerable
            .Range(0, places.Count)
            .ToDictionary(
                series => places[series],
                series => new SeriesForecast(
                    means[series],
                    scales[series],
                    Panel.Series[series].Max(),
                    Panel.StepDays == 1
                )
            );
    }

    private Span<float> InputsOf(int series) => inputs.AsSpan(series * OriginInputs.Width, OriginInputs.Width);
}
