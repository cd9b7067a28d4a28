using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Networks whose forecasts are averaged, and the newest day of the real data that they have learnt from.
/// </summary>
internal sealed record TrainedWeights(ITrainedNetworks Networks, DateOnly TrainedThrough);

/// <summary>
/// Trained weights as bytes: a signature, the format, the last day of the training data, the inputs' names, the
/// encoders, the decoders, and the SHA-256 of all that. A group of networks is its layers' widths, the number of
/// networks, and their parameters as half floats. Format 1 has no names, and one group. A list starts with its length,
/// and numbers are little-endian.
/// </summary>
internal static class WeightsFile
{
    public const int Format = 2;

    private const int FirstFormat = 1;

    private const string Resource = "pretrained.weights";

    private static readonly Lazy<TrainedWeights> Shipped = new(() =>
    {
        using var stream = typeof(WeightsFile).Assembly.GetManifestResourceStream(Resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Parse(bytes, Resource);
    });

    /// <summary>The weights that are built into the program.</summary>
    public static TrainedWeights BuiltIn => Shipped.Value;

    private static ReadOnlySpan<byte> Signature => "Flusion weights\n"u8;

    public static byte[] ToBytes(StepNetworks networks, DateOnly trainedThrough)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Signature);
        writer.Write(Format);
        writer.Write(trainedThrough.DayNumber);
        writer.Write(string.Join(' ', EncoderInputs.Names));
        WriteGroup(writer, [.. networks.Networks.Select(network => network.Encoder)]);
        WriteGroup(writer, [.. networks.Networks.Select(network => network.Decoder)]);
        writer.Write(SHA256.HashData(stream.ToArray()));
        return stream.ToArray();
    }

    /// <exception cref="InputException">The bytes are not whole weights of a known format.</exception>
    public static TrainedWeights Parse(byte[] bytes, string path)
    {
        var where = new SourceLine(path);
        var contentLength = bytes.Length - SHA256.HashSizeInBytes;
        if (!bytes.AsSpan().StartsWith(Signature) || contentLength < Signature.Length + sizeof(int))
        {
            throw new InputException(new Message("not-weights").At(where));
        }

        using var reader = new BinaryReader(
            new MemoryStream(bytes, Signature.Length, contentLength - Signature.Length)
        );
        var format = reader.ReadInt32();
        if (format is not (FirstFormat or Format))
        {
            throw new InputException(new Message("weights-format", ("format", format), ("newest", Format)).At(where));
        }

        var isWhole = SHA256
            .HashData(bytes.AsSpan(0, contentLength))
            .AsSpan()
            .SequenceEqual(bytes.AsSpan(contentLength));
        if (!isWhole)
        {
            throw new InputException(new Message("weights-damaged").At(where));
        }

        try
        {
            return ReadWeights(reader, format, where);
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or FormatException)
        {
            throw new InputException(new Message("weights-damaged").At(where), fault);
        }
    }

    private static void WriteGroup(BinaryWriter writer, List<Network> networks)
    {
        writer.Write(networks[0].Widths.Count);
        foreach (var width in networks[0].Widths)
        {
            writer.Write(width);
        }

        writer.Write(networks.Count);
        foreach (var parameter in networks.SelectMany(network => network.Parameters))
        {
            writer.Write((Half)parameter);
        }
    }

    private static TrainedWeights ReadWeights(BinaryReader reader, int format, SourceLine where)
    {
        var day = reader.ReadInt32();
        Require(day >= 0 && day <= DateOnly.MaxValue.DayNumber);
        ITrainedNetworks networks =
            format == FirstFormat
                ? new EightStepNetworks(ReadGroup(reader, OriginInputs.Width))
                : ReadStepNetworks(reader, where);
        Require(BytesLeft(reader) == 0);
        Require(networks is not EightStepNetworks old || old.Networks[0].Widths[^1] == EightStepOutputs.Width);
        return new TrainedWeights(networks, DateOnly.FromDayNumber(day));
    }

    private static StepNetworks ReadStepNetworks(BinaryReader reader, SourceLine where)
    {
        var names = reader.ReadString().Split(' ');
        if (!names.SequenceEqual(EncoderInputs.Names))
        {
            var position = names.Zip(EncoderInputs.Names).TakeWhile(pair => pair.First == pair.Second).Count();
            throw new InputException(
                new Message(
                    "weights-inputs",
                    ("position", position + 1),
                    ("found", names.ElementAtOrDefault(position) ?? ""),
                    ("expected", EncoderInputs.Names.ElementAtOrDefault(position) ?? "")
                ).At(where)
            );
        }

        var encoders = ReadGroup(reader, EncoderInputs.Width);
        var decoders = ReadGroup(reader, StepRow.InputCount);
        Require(encoders.Count == decoders.Count && decoders[0].Layers.Count > 1);
        Require(encoders[0].Widths[^1] == decoders[0].Widths[1] && decoders[0].Widths[^1] == StepOutputs.Width);
        return new StepNetworks([.. encoders.Zip(decoders, (encoder, decoder) => new StepNetwork(encoder, decoder))]);
    }

    private static List<Network> ReadGroup(BinaryReader reader, int inputs)
    {
        var widthCount = reader.ReadInt32();
        Require(widthCount >= 2 && widthCount < BytesLeft(reader) / sizeof(int));
        int[] widths = [.. Enumerable.Range(0, widthCount).Select(_ => reader.ReadInt32())];
        Require(
            widths[0] == inputs && widths.Skip(1).All(width => width > 0 && width % MatrixProduct.ColumnBlock == 0)
        );

        var networkCount = reader.ReadInt32();
        var parameterCount = widths.Zip(widths.Skip(1), (from, to) => (from + 1.0) * to).Sum();
        Require(networkCount >= 1 && 2 * parameterCount * networkCount <= BytesLeft(reader));
        var networks = new List<Network>();
        for (var i = 0; i < networkCount; i++)
        {
            networks.Add(new Network(widths));
            var parameters = networks[i].Parameters;
            var halves = MemoryMarshal.Cast<byte, Half>(reader.ReadBytes(2 * parameters.Length).AsSpan());
            TensorPrimitives.ConvertToSingle(halves, parameters);
            Require(Array.TrueForAll(parameters, float.IsFinite));
        }

        return networks;
    }

    private static long BytesLeft(BinaryReader reader) => reader.BaseStream.Length - reader.BaseStream.Position;

    private static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException("The content does not describe networks that can be run.");
        }
    }
}
