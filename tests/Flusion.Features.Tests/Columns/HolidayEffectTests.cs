namespace Flusion.Features.Tests;

public class HolidayEffectTests
{
    [Fact]
    public void Two_weeks_before_Christmas_the_spike_has_just_begun_and_will_rise_and_fall()
    {
        var table = Table.Of(
            "2024-12-21",
            Table.Noise(6),
            new HolidayEffect
            {
                Name = "christmas",
                Holiday = new() { Month = 12, Day = 25 },
            }
        );

        Assert.Equal(
            [
                [1, 1],
                [2, 1],
                [1, 1],
                [0, 1],
                [-1, 1],
            ],
            Enumerable.Range(1, 5).Select(step => table.Newest(step))
        );
    }
}
