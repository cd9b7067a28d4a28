using Flusion.Models.Pretrained;

namespace Flusion.Training.Tests;

public class ExampleSourceTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(30)]
    public void Even_a_tiny_real_table_with_gaps_and_zeros_gives_usable_examples(int days)
    {
        var tiny = new SeriesPanel(
            [
                [0, float.NaN, 3, 5],
                [0, 0, 0, float.NaN],
            ],
            Make.Date("2022-01-31"),
            days == 30 ? Period.Month : TimeStep.OfDays(days),
            IsCount: true
        );
        var examples = new StepExamples(4000, stepsEach: 2);
        new ExampleSource(new RealPanels([new RealSource(tiny)]), simulatedShare: 0.05).Fill(examples, new Random(1));

        Assert.True(examples.IsFull);
        for (var row = 0; row < 2 * examples.Count; row++)
        {
            var step = examples.StepOf(row / 2, row % 2);
            if (!float.IsNaN(step.Outcome))
            {
                Assert.InRange(step.Weight, 0.005, 20);
                Assert.InRange(step.Outcome, step.Floor, 40);
            }
        }
    }
}
