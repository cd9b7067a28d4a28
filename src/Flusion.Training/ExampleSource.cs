using Flusion.Models.Pretrained;
using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>Makes training examples from ever new panels.</summary>
/// <param name="real">The real data.</param>
/// <param name="simulatedShare">The share of the panels that are simulated.</param>
internal sealed class ExampleSource(RealPanels real, double simulatedShare)
{
    // Examples from one panel resemble each other, but a panel costs as much to make as dozens of them.
    private const int ExamplesPerPanel = 80;

    // The share of the panels whose series are different diseases, as the columns of a table may be.
    private const double UnrelatedShare = 0.05;

    public void Fill(StepExamples examples, Random random)
    {
        var inputs = new EncoderInputs();
        examples.Clear();
        while (!examples.IsFull)
        {
            var size = PanelSize.Draw(random);
            var panel = random.Chance(UnrelatedShare) ? DrawUnrelated(size, random) : Draw(size, random);

            // Short histories come from short panels, so a long one is read from its later part.
            var end = Math.Max(1, panel.Length - size.StepsAhead);
            var first = end * size.WeeksPerStep < 65 ? 0 : end / 3;
            var origins = Math.Min(2 + (ExamplesPerPanel / panel.Series.Count), 1 + ((end - first) / 2));
            for (var i = 0; i < origins; i++)
            {
                examples.AddOrigin(inputs, panel, random.Next(first, end), random);
            }
        }
    }

    private SeriesPanel Draw(PanelSize size, Random random) =>
        real.Serves(size.Period) && !random.Chance(simulatedShare)
            ? real.Draw(size, random)
            : SimulatedPanels.Draw(size, random);

    private SeriesPanel DrawUnrelated(PanelSize size, Random random)
    {
        var parts = Enumerable.Range(0, random.Next(2, 6)).Select(_ => Draw(size with { Places = 1 }, random)).ToList();
        var length = parts.Min(part => part.Length);
        return parts[0] with
        {
            Series = parts.ConvertAll(part => part.Series[0][^length..]),
            IsCount = parts.TrueForAll(part => part.IsCount),
        };
    }
}
