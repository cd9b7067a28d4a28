namespace Flusion.Models.Pretrained;

/// <summary>Trains one network on batches of examples. It belongs to one thread.</summary>
internal sealed class StepTrainer(StepNetwork network, int batchSize, int stepsEach, float weightDecay = 0)
{
    private readonly NetworkPass encoding = new(network.Encoder, batchSize);
    private readonly NetworkPass decoding = new(network.Decoder, batchSize * stepsEach);

    public Adam Encoder { get; } = new(network.Encoder, weightDecay);

    public Adam Decoder { get; } = new(network.Decoder, weightDecay);

    /// <summary>Learns from the examples with these numbers, and returns their loss before the update.</summary>
    public double Learn(StepExamples examples, ReadOnlySpan<int> batch, double rate)
    {
        var loss = FindGradient(examples, batch);
        Encoder.Update(rate);
        Decoder.Update(rate);
        return loss;
    }

    /// <summary>Returns the summed loss of a batch, and leaves its gradient with the optimisers.</summary>
    public double FindGradient(StepExamples examples, ReadOnlySpan<int> batch)
    {
        for (var i = 0; i < batchSize; i++)
        {
            examples.InputsOf(batch[i]).CopyTo(encoding.InputsOf(i));
            for (var number = 0; number < stepsEach; number++)
            {
                examples.StepOf(batch[i], number).Inputs.CopyTo(decoding.InputsOf((i * stepsEach) + number));
            }
        }

        encoding.Forward();
        decoding.Forward(encoding, stepsEach);
        var loss = 0.0;
        for (var row = 0; row < batchSize * stepsEach; row++)
        {
            var step = examples.StepOf(batch[row / stepsEach], row % stepsEach);
            loss += StepOutputs.Loss(decoding.OutputsOf(row), step, decoding.OutputGradientOf(row));
        }

        decoding.Backward(Decoder.Gradient);
        decoding.PassGradientTo(encoding, stepsEach);
        encoding.Backward(Encoder.Gradient);
        return loss;
    }
}
