namespace Flusion.Models.Pretrained;

/// <summary>
/// A network that forecasts any step ahead, in the manner of TiDE (Das and others, 2023).
/// </summary>
/// <param name="Encoder">Runs once for a series. Its outputs are added to the decoder's first layer.</param>
/// <param name="Decoder">Runs once for each step.</param>
internal sealed record StepNetwork(Network Encoder, Network Decoder)
{
    /// <param name="encoderUnits">The units of each hidden layer of the encoder.</param>
    /// <param name="decoderUnits">Those of the decoder.</param>
    /// <param name="random">The generator.</param>
    public static StepNetwork Untrained(
        IReadOnlyList<int> encoderUnits,
        IReadOnlyList<int> decoderUnits,
        Random random
    ) =>
        new(
            Network.Untrained([EncoderInputs.Width, .. encoderUnits, decoderUnits[0]], random),
            Network.Untrained([StepRow.InputCount, .. decoderUnits, StepOutputs.Width], random)
        );

    public StepNetwork Copy() => new(Encoder.Copy(), Decoder.Copy());
}
