using System.Security.Cryptography;
using CsCheck;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class WeightsFileTests
{
    private const int FormatPosition = 16;

    private static readonly TrainedWeights Small = new(
        [Network.Untrained([OriginInputs.Width, 32, QuantileOutputs.Width], new Random(1))],
        Make.Date("2022-01-01")
    );

    [Fact]
    public void Weights_come_back_rounded_to_half_floats()
    {
        var read = WeightsFile.Parse(WeightsFile.ToBytes(Small), "my.weights");

        Assert.Equal(Small.TrainedThrough, read.TrainedThrough);
        Assert.Equal(
            Small.Networks[0].Parameters.Select(value => (float)(Half)value),
            Assert.Single(read.Networks).Parameters
        );
    }

    [Fact]
    public void The_built_in_weights_are_small_and_know_nothing_after_July_2023()
    {
        Assert.InRange(WeightsFile.ToBytes(WeightsFile.BuiltIn).Length, 1, 2_000_000);
        Assert.Equal(Make.Date("2023-07-29"), WeightsFile.BuiltIn.TrainedThrough);
    }

    [Fact]
    public void A_file_that_is_cut_or_changed_anywhere_is_refused_by_name()
    {
        var bytes = WeightsFile.ToBytes(Small);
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
        for (var position = FormatPosition + 8; position < FormatPosition + 28; position++)
        {
            var content = WeightsFile.ToBytes(Small)[..^SHA256.HashSizeInBytes];
            content[position] ^= 0x40;
            Assert.Contains("damaged", Refusal([.. content, .. SHA256.HashData(content)]));
        }
    }

    [Fact]
    public void A_later_format_is_named()
    {
        var bytes = WeightsFile.ToBytes(Small);
        bytes[FormatPosition] = 2;

        Assert.Contains("format 2, and this version reads format 1", Refusal(bytes));
    }

    private static string Refusal(byte[] bytes) =>
        Assert.Throws<InputException>(() => WeightsFile.Parse(bytes, "my.weights")).Message;
}
