using System.Runtime.Intrinsics;
using Flusion.Models.Pretrained;

namespace Flusion.Training.Tests;

public class ExampleSourceTests
{
    [Fact]
    public void Simulated_panels_are_never_negative_or_infinite_and_come_in_every_period()
    {
        var random = new Random(1);
        var panels = Enumerable
            .Range(0, 150)
            .Select(_ => SimulatedPanels.Draw(random.Next(1, 6), random.Next(12, 200), random))
            .ToList();

        Assert.Equal([1, 7, 30], panels.Select(panel => panel.StepDays).Distinct().Order());
        Assert.DoesNotContain(panels.SelectMany(panel => panel.Series).SelectMany(values => values), value =>
            value is < 0 or float.PositiveInfinity
        );
        Assert.All(panels.Where(panel => panel.IsCount).SelectMany(panel => panel.Series), values =>
            Assert.DoesNotContain(values, value => !float.IsNaN(value) && !float.IsInteger(value))
        );
    }

    [Fact]
    public void Even_a_tiny_real_signal_with_gaps_and_zeros_gives_usable_examples()
    {
        var tiny = new SeriesPanel(
            [
                [0, float.NaN, 3, 5],
                [0, 0, 0, float.NaN],
            ],
            Make.Date("2022-01-01"),
            7,
            IsCount: true
        );
        var examples = new Examples(3000, OriginInputs.Width);
        new ExampleSource(new RealPanels([tiny]), simulatedShare: 0.05).Fill(examples, new Random(1));

        Assert.All(Enumerable.Range(0, examples.Count), row =>
        {
            var answer = examples.AnswerOf(row);
            Assert.InRange(answer.Weight, 0.01, 10);
            Assert.False(Vector256.LessThanAny(answer.Changes, Vector256.Create(answer.Floor)));
            Assert.False(Vector256.GreaterThanAny(answer.Changes, Vector256.Create(float.MaxValue)));
        });
    }
}
