using CsCheck;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

/// <summary>The inputs of the encoder, together with those of the decoder at the first and the last step.</summary>
public class EncoderInputsTests
{
    private static readonly Gen<float[]> Series = Gen.Frequency(
        (8, Gen.Float[0.5f, 900]),
        (1, Gen.Const(0f)),
        (1, Gen.Const(float.NaN))
    ).Array[420];

    private static readonly Gen<TimeStep> Steps = Gen.OneOf<TimeStep>(
        Period.Day,
        Period.Week,
        Period.Month,
        TimeStep.OfDays(2),
        TimeStep.OfDays(14),
        TimeStep.OfDays(400)
    );

    [Fact]
    public void Every_input_is_written_and_none_depends_on_what_comes_after_the_origin() =>
        Gen.Select(Series.Array[1, 4], Gen.OneOf(Gen.Int[0, 15], Gen.Int[0, 418]), Steps)
            .ForAll(
                (series, origin, step) =>
                {
                    series[0][origin] = 3;
                    var whole = InputsAt(series, origin, step);

                    Assert.All(whole, input => Assert.InRange(input, -5, 5));
                    Assert.Equal(whole, InputsAt([.. series.Select(values => values[..(origin + 1)])], origin, step));
                },
                count: 200
            );

    [Fact]
    public void The_unit_of_a_rate_does_not_matter() =>
        Gen.Select(Series.Array[1, 4], Gen.Int[0, 419], Gen.OneOf(1f / 65536, 4096f))
            .ForAll(
                (series, origin, factor) =>
                {
                    Array.ForEach(series, values => values[origin] = 3);
                    float[][] scaled = [.. series.Select(values => Array.ConvertAll(values, value => value * factor))];

                    Assert.All(InputsAt(series, origin, Period.Week).Zip(InputsAt(scaled, origin, Period.Week)), pair =>
                        Assert.Equal(pair.First, pair.Second, 0.01)
                    );
                },
                count: 30
            );

    [Fact]
    public void Each_input_has_a_name_of_its_own()
    {
        Assert.Equal(EncoderInputs.Width + StepRow.InputCount, EncoderInputs.Names.Distinct().Count());
        Assert.Equal("change[1]", EncoderInputs.Names[0]);
        Assert.Equal("usual_change", EncoderInputs.Names[EncoderInputs.Width]);
    }

    private static float[] InputsAt(float[][] series, int origin, TimeStep step)
    {
        var panel = new SeriesPanel(series, Make.Date("2020-01-31"), step, IsCount: false);
        var inputs = new EncoderInputs();
        inputs.MoveTo(panel, origin);
        float[] encoded = [.. Enumerable.Repeat(float.NaN, EncoderInputs.Width)];
        var question = inputs.Write(0, encoded);

        float[] AtStep(int ahead)
        {
            var row = new StepRow([.. Enumerable.Repeat(float.NaN, StepRow.Width)]);
            StepInputs.Write(question with { Step = ahead }, row);
            return row.Inputs.ToArray();
        }

        return [.. encoded, .. AtStep(1), .. AtStep(panel.MostSteps)];
    }
}
