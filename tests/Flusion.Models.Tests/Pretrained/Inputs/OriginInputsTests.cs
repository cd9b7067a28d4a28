using CsCheck;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class OriginInputsTests
{
    private static readonly Gen<float[]> Series = Gen.Frequency(
        (8, Gen.Float[0.5f, 900]),
        (1, Gen.Const(0f)),
        (1, Gen.Const(float.NaN))
    ).Array[150];

    private static readonly Gen<int> StepDays = Gen.OneOf(1, 7, 30);

    [Fact]
    public void Every_input_is_written_and_none_depends_on_what_comes_after_the_origin() =>
        Gen.Select(Series.Array[1, 4], Gen.Int[0, 148], StepDays)
            .ForAll(
                (series, origin, stepDays) =>
                {
                    series[0][origin] = 3;
                    var whole = InputsAt(series, origin, stepDays);

                    Assert.All(whole, input => Assert.InRange(input, -5, 5));
                    Assert.Equal(
                        whole,
                        InputsAt([.. series.Select(values => values[..(origin + 1)])], origin, stepDays)
                    );
                }
            );

    [Fact]
    public void The_unit_of_a_rate_does_not_matter() =>
        Gen.Select(Series.Array[1, 4], Gen.Int[0, 149], Gen.OneOf(1f / 65536, 4096f))
            .ForAll(
                (series, origin, factor) =>
                {
                    Array.ForEach(series, values => values[origin] = 3);
                    float[][] scaled = [.. series.Select(values => Array.ConvertAll(values, value => value * factor))];

                    Assert.All(InputsAt(series, origin).Zip(InputsAt(scaled, origin)), pair =>
                        Assert.Equal(pair.First, pair.Second, 0.01)
                    );
                },
                count: 30
            );

    private static float[] InputsAt(float[][] series, int origin, int stepDays = 7)
    {
        var inputs = new OriginInputs();
        inputs.MoveTo(new SeriesPanel(series, Make.Date("2020-01-04"), stepDays, IsCount: false), origin);
        var row = new float[OriginInputs.Width];
        Array.Fill(row, float.NaN);
        inputs.Write(0, row);
        return row;
    }
}
