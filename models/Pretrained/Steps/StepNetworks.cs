namespace Flusion.Models.Pretrained;

/// <summary>The networks of today's format of weights.</summary>
internal sealed record StepNetworks(IReadOnlyList<StepNetwork> Networks) : ITrainedNetworks
{
    private const int StepsTuned = 4;

    public ITrainedNetworks TunedOn(IReadOnlyList<TuningOrigin> origins, TuningOptions options, FitContext context)
    {
        var examples = new StepExamples(origins.Sum(origin => origin.Panel.Series.Count), StepsTuned);
        var inputs = new EncoderInputs();
        var random = context.Seed.For("steps").CreateRandom();
        foreach (var (panel, origin, weight) in origins)
        {
            examples.AddOrigin(inputs, panel, origin, random, weight);
        }

        var copies = context.Workers.Map([.. Networks.Index()], entry =>
        {
            var copy = entry.Item.Copy();
            var trainer = new StepTrainer(copy, TuningBatches.Size, StepsTuned);
            var order = context.Seed.For(entry.Index).CreateRandom();
            foreach (var (batch, rate) in TuningBatches.Of(examples.Count, options, order))
            {
                trainer.Learn(examples, batch, rate);
            }

            return copy;
        });
        return new StepNetworks(copies);
    }

    public IEnumerable<ISeriesForecast> Predict(SeriesPanel panel, int origin, IReadOnlyList<int> series, int lastStep)
    {
        const int Block = MatrixProduct.RowBlock;
        var steps = Math.Clamp(lastStep, 1, panel.MostSteps);
        var inputs = new EncoderInputs { IsCautious = true };
        inputs.MoveTo(panel, origin);
        var rows = new StepExamples(Block, steps);
        var encodings = Networks.Select(network => new NetworkPass(network.Encoder, Block)).ToList();
        var decodings = Networks.Select(network => new NetworkPass(network.Decoder, Block * steps)).ToList();
        foreach (var block in series.Chunk(Block))
        {
            var forecasts = block.Select((one, place) => Ask(inputs, one, rows, place)).ToList();
            foreach (var (encoding, decoding) in encodings.Zip(decodings))
            {
                AddQuantiles(encoding, decoding, rows, forecasts);
            }

            foreach (var forecast in forecasts)
            {
                forecast.Growth?.Apply(forecast);
                yield return forecast;
            }
        }
    }

    /// <summary>Writes a series' inputs at one place among the rows, and returns its forecast, still empty.</summary>
    private static StepForecast Ask(EncoderInputs inputs, int series, StepExamples rows, int place)
    {
        var first = inputs.Write(series, rows.InputsOf(place));
        var factors = new float[rows.StepsEach];
        for (var step = 1; step <= rows.StepsEach; step++)
        {
            var question = first with { Step = step };
            StepInputs.Write(question, rows.StepOf(place, step - 1));
            factors[step - 1] = question.Factor;
        }

        var highest = first.Panel.Series[series].Take(first.Origin + 1).Max();
        return new StepForecast(first.Reading.Scale, factors, highest, (int)first.Panel.Cycle)
        {
            Growth = SteadyGrowth.Of(first.Reading),
        };
    }

    private void AddQuantiles(
        NetworkPass encoding,
        NetworkPass decoding,
        StepExamples rows,
        List<StepForecast> forecasts
    )
    {
        var steps = rows.StepsEach;
        for (var row = 0; row < forecasts.Count * steps; row++)
        {
            rows.InputsOf(row / steps).CopyTo(encoding.InputsOf(row / steps));
            rows.StepOf(row / steps, row % steps).Inputs.CopyTo(decoding.InputsOf(row));
        }

        encoding.Forward();
        decoding.Forward(encoding, steps);
        Span<float> quantiles = stackalloc float[StepOutputs.LevelCount];
        for (var row = 0; row < forecasts.Count * steps; row++)
        {
            StepOutputs.Read(decoding.OutputsOf(row), rows.StepOf(row / steps, row % steps), quantiles);
            var means = forecasts[row / steps].ChangesAt((row % steps) + 1);
            for (var level = 0; level < means.Length; level++)
            {
                means[level] += quantiles[level] / Networks.Count;
            }
        }
    }
}
