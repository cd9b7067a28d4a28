using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>
/// The networks of format 1, which release 0.2.0 trained. Each gives eight steps at once. They are kept so that users'
/// own weights give the forecasts that they always gave.
/// </summary>
internal sealed record EightStepNetworks(IReadOnlyList<Network> Networks) : ITrainedNetworks
{
    public ITrainedNetworks TunedOn(IReadOnlyList<TuningOrigin> origins, TuningOptions options, FitContext context)
    {
        var examples = new EightStepExamples(origins.Sum(origin => origin.Panel.Series.Count), OriginInputs.Width);
        var inputs = new OriginInputs(isFormat1: true);
        foreach (var origin in origins)
        {
            inputs.MoveTo(origin.Panel, origin.Origin);
            inputs.SeriesInMean.ForEach(series => AddExample(inputs, origin, series, examples));
        }

        var copies = context.Workers.Map([.. Networks.Index()], entry =>
            Tuned(entry.Item, examples, options, context.Seed.For(entry.Index).CreateRandom())
        );
        return new EightStepNetworks(copies);
    }

    public IEnumerable<ISeriesForecast> Predict(SeriesPanel panel, int origin, IReadOnlyList<int> series, int lastStep)
    {
        var inputs = new OriginInputs(isFormat1: true);
        inputs.MoveTo(panel, origin);
        var passes = Networks.Select(network => new NetworkPass(network, MatrixProduct.RowBlock)).ToList();
        var quantiles = new float[EightStepOutputs.Width];
        foreach (var one in series)
        {
            var reading = inputs.ReadingOf(one);
            var means = new float[EightStepOutputs.Width];
            foreach (var pass in passes)
            {
                inputs.Write(reading, pass.InputsOf(0));
                pass.Forward();
                EightStepOutputs.Read(pass.OutputsOf(0), quantiles);
                for (var i = 0; i < quantiles.Length; i++)
                {
                    means[i] += quantiles[i] / Networks.Count;
                }
            }

            yield return new EightStepForecast(means, reading.Scale, panel.Series[one].Max(), panel.IsDaily);
        }
    }

    private static void AddExample(OriginInputs inputs, TuningOrigin origin, int series, EightStepExamples examples)
    {
        var reading = inputs.ReadingOf(series);
        var later = origin.Panel.Series[series].AsSpan(origin.Origin + 1);
        Span<float> changes = stackalloc float[EightStepOutputs.Steps];
        for (var i = 0; i < changes.Length; i++)
        {
            changes[i] = i < later.Length ? reading.Scale.ChangeTo(later[i]) : float.NaN;
        }

        if (changes.ContainsAnyExcept(float.NaN))
        {
            var importance = MathF.Sqrt(reading.Scale.StepSize) * (0.4f + (0.6f * Math.Min(reading.RelativeLevel, 4)));
            var floor = reading.Scale.ChangeTo(0);
            var answer = new EightStepAnswer(Vector256.Create<float>(changes), floor, origin.Weight * importance);
            inputs.Write(reading, examples.Add(answer));
        }
    }

    private static Network Tuned(Network network, EightStepExamples examples, TuningOptions options, Random random)
    {
        var copy = network.Copy();
        var pass = new NetworkPass(copy, TuningBatches.Size);
        var optimiser = new Adam(copy);
        foreach (var (batch, rate) in TuningBatches.Of(examples.Count, options, random))
        {
            for (var row = 0; row < batch.Length; row++)
            {
                examples.InputsOf(batch[row]).CopyTo(pass.InputsOf(row));
            }

            pass.Forward();
            for (var row = 0; row < batch.Length; row++)
            {
                EightStepOutputs.Loss(pass.OutputsOf(row), examples.AnswerOf(batch[row]), pass.OutputGradientOf(row));
            }

            pass.Backward(optimiser.Gradient);
            optimiser.Update(rate);
        }

        return copy;
    }
}
