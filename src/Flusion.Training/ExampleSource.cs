using Flusion.Models.Pretrained;
using Flusion.Training.Panels;
using MathNet.Numerics;

namespace Flusion.Training;

/// <summary>Makes training examples from ever new panels.</summary>
/// <param name="real">The real signals; null if there are none.</param>
/// <param name="simulatedShare">The share of the panels that are simulated.</param>
internal sealed class ExampleSource(RealPanels? real, double simulatedShare)
{
    // The places of a panel move together, so more of them from one origin would add little.
    private const int PlacesPerOrigin = 8;
    private const int StepsPerOrigin = 7;

    public void Fill(Examples examples, Random random)
    {
        var inputs = new OriginInputs();
        examples.Clear();
        while (!examples.IsFull)
        {
            var places = random.Chance(0.35) ? 1 : (int)random.LogBetween(3, 32);
            var steps = random.NextDouble() switch
            {
                < 0.35 => random.Next(12, 60),
                < 0.65 => random.Next(80, 220),
                _ => random.Next(220, 420),
            };
            var panel =
                real is null || random.Chance(simulatedShare)
                    ? SimulatedPanels.Draw(places, steps, random)
                    : real.Draw(places, steps, random);
            AddOrigins(panel, inputs, examples, random);
        }
    }

    private static void AddOrigins(SeriesPanel panel, OriginInputs inputs, Examples examples, Random random)
    {
        // Short histories come from short panels, so a long one is read from its later part.
        var first = panel.Length < 70 ? 0 : panel.Length / 3;
        var origins = (3 + ((panel.Length - first) / StepsPerOrigin)) * (panel.Series.Count == 1 ? 3 : 1);
        for (var i = 0; i < origins; i++)
        {
            inputs.MoveTo(panel, random.Next(first, panel.Length));
            var count = Math.Min(PlacesPerOrigin, inputs.SeriesInMean.Count);
            foreach (var series in inputs.SeriesInMean.SelectCombination(count, random))
            {
                inputs.AddExample(series, examples);
            }
        }
    }
}
