using CsCheck;

namespace Flusion.Features.Tests;

public class PowerTransformTests
{
    [Fact]
    public void With_a_relative_offset_neither_the_unit_nor_the_recipe_matters_and_values_come_back() =>
        Gen.Select(Gen.Int[0, 50].Array[1, 80], Gen.OneOf(1e-6, 1e5))
            .ForAll(
                (counts, unit) =>
                {
                    counts[0]++;
                    var transform = new PowerTransform { RelativeOffset = 0.01 };
                    var series = Make.WeeksUpTo(Make.Date("2024-01-06"), [.. counts.Select(count => (double)count)]);
                    var plain = transform.Fit(series, EpiCalendar.Mmwr, 1, new SignalRecipe());
                    var scaled = transform.Fit(
                        series.Map((_, value) => value * unit),
                        EpiCalendar.Mmwr,
                        7,
                        new() { Offset = 3, Scale = 4 }
                    );
                    var seasonHasCases = series
                        .Observed()
                        .Any(week => week.Value > 0 && transform.SeasonWeeks.Contains(week.Date, EpiCalendar.Mmwr));

                    Assert.Equal(17, scaled.Invert(scaled.Apply(17 * unit)) / unit, 1e-6);
                    Assert.True(!seasonHasCases || Math.Abs(plain.Apply(17) - scaled.Apply(17 * unit)) < 1e-9);
                }
            );
}
