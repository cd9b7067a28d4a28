using System.Security.Cryptography;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Networks whose forecasts are averaged, and the newest day of the real data that they have learnt from.
/// </summary>
internal sealed record TrainedWeights(IReadOnlyList<Network> Networks, DateOnly TrainedThrough);

/// <summary>
/// Trained weights as bytes: a signature, the format, the last day of the training data, the layers' widths, the number
/// of networks, their parameters as half floats, and the SHA-256 of all that. Numbers are little-endian.
/// </summary>
internal static class WeightsFile
{
    public const int Format = 1;

    private const string Resource = "pretrained.weights";
    private const string TrainAgain = "Make the file again with \"flusion train\".";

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

    public static byte[] ToBytes(TrainedWeights weights)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Signature);
        writer.Write(Format);
        writer.Write(weights.TrainedThrough.DayNumber);
        writer.Write(weights.Networks[0].Widths.Count);
        foreach (var width in weights.Networks[0].Widths)
        {
            writer.Write(width);
        }

        writer.Write(weights.Networks.Count);
        foreach (var parameter in weights.Networks.SelectMany(network => network.Parameters))
        {
            writer.Write((Half)parameter);
        }

        writer.Write(SHA256.HashData(stream.ToArray()));
        return stream.ToArray();
    }

    /// <exception cref="InputException">The bytes are not whole weights of this format.</exception>
    public static TrainedWeights Parse(byte[] bytes, string path)
    {
        var where = new SourceLine(path);
        var contentLength = bytes.Length - SHA256.HashSizeInBytes;
        if (!bytes.AsSpan().StartsWith(Signature) || contentLength < Signature.Length + sizeof(int))
        {
            throw new InputException(where, "this is not a file of trained weights.", "\"flusion train\" writes one.");
        }

        using var reader = new BinaryReader(
            new MemoryStream(bytes, Signature.Length, contentLength - Signature.Length)
        );
        var format = reader.ReadInt32();
        if (format != Format)
        {
            throw new InputException(
                where,
                $"the weights have format {format}, and this version reads format {Format}.",
                TrainAgain
            );
        }

        var isWhole = SHA256
            .HashData(bytes.AsSpan(0, contentLength))
            .AsSpan()
            .SequenceEqual(bytes.AsSpan(contentLength));
        if (!isWhole || ReadWeights(reader) is not { } weights)
        {
            throw new InputException(where, "the weights are cut short or damaged.", TrainAgain);
        }

        return weights;
    }

    /// <returns>Null if the content does not describe networks that can be run.</returns>
    private static TrainedWeights? ReadWeights(BinaryReader reader)
    {
        long BytesLeft() => reader.BaseStream.Length - reader.BaseStream.Position;

        if (BytesLeft() < 2 * sizeof(int))
        {
            return null;
        }

        var day = reader.ReadInt32();
        var widthCount = reader.ReadInt32();
        if (day < 0 || day > DateOnly.MaxValue.DayNumber || widthCount < 2 || widthCount >= BytesLeft() / sizeof(int))
        {
            return null;
        }

        int[] widths = [.. Enumerable.Range(0, widthCount).Select(_ => reader.ReadInt32())];
        var networkCount = reader.ReadInt32();
        var parameterCount = widths.Zip(widths.Skip(1), (inputs, outputs) => (inputs + 1.0) * outputs).Sum();
        var fitsProgram =
            widths[0] == OriginInputs.Width
            && widths[^1] == QuantileOutputs.Width
            && widths.Skip(1).All(width => width > 0 && width % MatrixProduct.ColumnBlock == 0);
        if (!fitsProgram || networkCount < 1 || 2 * parameterCount * networkCount != BytesLeft())
        {
            return null;
        }

        var networks = new List<Network>();
        for (var i = 0; i < networkCount; i++)
        {
            networks.Add(new Network(widths));
            foreach (ref var parameter in networks[i].Parameters.AsSpan())
            {
                parameter = (float)reader.ReadHalf();
            }
        }

        var isFinite = networks.TrueForAll(network => Array.TrueForAll(network.Parameters, float.IsFinite));
        return isFinite ? new TrainedWeights(networks, DateOnly.FromDayNumber(day)) : null;
    }
}
