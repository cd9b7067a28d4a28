using System.Security.Cryptography;
using CsCheck;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class WeightsFileTests
{
    private const int FormatPosition = 16;

    private static readonly StepNetwork Small = StepNetwork.Untrained([32], [32], new Random(1));

    [Fact]
    public void Weights_come_back_rounded_to_half_floats()
    {
        var read = WeightsFile.Parse(SmallBytes(), "my.weights");

        var network = Assert.Single(((StepNetworks)read.Networks).Networks);
        Assert.Equal(Make.Date("2022-01-01"), read.TrainedThrough);
        Assert.Equal(Small.Encoder.Parameters.Select(value => (float)(Half)value), network.Encoder.Parameters);
        Assert.Equal(Small.Decoder.Parameters.Select(value => (float)(Half)value), network.Decoder.Parameters);
    }

    [Fact]
    public void The_built_in_weights_are_small_and_know_nothing_after_July_2023()
    {
        Assert.InRange(WeightsFile.ToBytes((StepNetworks)WeightsFile.BuiltIn.Networks, default).Length, 1, 2_000_000);
        Assert.Equal(Make.Date("2023-07-29"), WeightsFile.BuiltIn.TrainedThrough);
    }

    [Fact]
    public void A_file_that_is_cut_or_changed_anywhere_is_refused_by_name()
    {
        var bytes = SmallBytes();
        Gen.OneOf(Gen.Int[0, 60], Gen.Int[0, bytes.Length - 1])
            .ForAll(position =>
            {
                byte[] changed = [.. bytes];
                changed[position] ^= 0x40;
                Assert.Contains("my.weights", Refusal(changed));
                Assert.Contains("my.weights", Refusal(bytes[..position]));
            });
    }

    [Fact]
    public void Widths_that_do_not_fit_are_refused_even_with_the_right_checksum()
    {
        var firstWidth = FormatPosition + 10 + string.Join(' ', EncoderInputs.Names).Length;
        for (var position = firstWidth; position < firstWidth + 20; position++)
        {
            var content = SmallBytes()[..^SHA256.HashSizeInBytes];
            content[position] ^= 0x40;
            Assert.Contains("damaged", Refusal([.. content, .. SHA256.HashData(content)]));
        }
    }

    [Fact]
    public void Weights_for_other_inputs_are_refused_with_the_first_that_differs()
    {
        var content = SmallBytes()[..^SHA256.HashSizeInBytes];
        content[content.AsSpan().IndexOf("change[2]"u8)] = (byte)'x';

        Assert.Contains(
            "input 2 of the weights is \"xhange[2]\", where this version has \"change[2]\"",
            Refusal([.. content, .. SHA256.HashData(content)])
        );
    }

    [Fact]
    public void A_later_format_is_named()
    {
        var bytes = SmallBytes();
        bytes[FormatPosition] = 3;

        Assert.Contains("format 3, and this version reads formats 1 to 2", Refusal(bytes));
    }

    private static byte[] SmallBytes() => WeightsFile.ToBytes(new StepNetworks([Small]), Make.Date("2022-01-01"));

    private static string Refusal(byte[] bytes) =>
        Assert.Throws<InputException>(() => WeightsFile.Parse(bytes, "my.weights")).Message;
}
