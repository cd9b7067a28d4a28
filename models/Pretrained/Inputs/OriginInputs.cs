using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>The network's inputs for the series of a panel at one origin. It belongs to one thread.</summary>
/// <remarks>
/// Trained weights depend on the order and meaning of the inputs: a change needs a new <see
/// cref="WeightsFile.Format"/>.
/// </remarks>
internal sealed class OriginInputs
{
    public const int Width = 128;

    /// <summary>The most series that a panel's mean is taken over, which keeps the cost linear in the series.</summary>
    public const int MostInMean = 80;

    private readonly SeriesPast past = new();
    private readonly List<Reading> spare = [];
    private readonly Dictionary<int, Reading> readings = [];
    private readonly List<SeriesSummary> members = [];
    private readonly Reading outsideMean = new();
    private SeriesPanel? panel;
    private PanelMean? mean;
    private int origin;

    /// <summary>
    /// The series that make up the panel's mean: all with a value at the origin, or an even sample of them.
    /// </summary>
    public List<int> SeriesInMean { get; } = [];

    public void MoveTo(SeriesPanel newPanel, int newOrigin)
    {
        panel = newPanel;
        origin = newOrigin;
        readings.Clear();
        members.Clear();
        SeriesInMean.Clear();
        var present = Enumerable
            .Range(0, panel.Series.Count)
            .Where(series => !float.IsNaN(newPanel.Series[series][newOrigin]))
            .ToList();
        var count = Math.Min(MostInMean, present.Count);
        for (var i = 0; i < count; i++)
        {
            if (i == spare.Count)
            {
                spare.Add(new Reading());
            }

            var series = present[(int)((long)i * present.Count / count)];
            readings[series] = Read(series, spare[i]);
            members.Add(spare[i].Summary);
            SeriesInMean.Add(series);
        }

        mean = new PanelMean(members);
    }

    /// <summary>
    /// Writes the inputs of a series that has a value at the origin, and returns the scale of its forecast.
    /// </summary>
    public LogScale Write(int series, Span<float> inputs)
    {
        var reading = readings.GetValueOrDefault(series) ?? Read(series, outsideMean);
        reading.Inputs.AsSpan(0, reading.InputCount).CopyTo(inputs);
        var row = new InputRow(inputs[reading.InputCount..]);
        mean!.Write(reading.Summary, reading.Scale.StepSize, ref row);
        return reading.Scale;
    }

    /// <summary>
    /// Adds what one of the <see cref="SeriesInMean"/> did next as an example, unless nothing of that is known.
    /// </summary>
    public void AddExample(int series, Examples examples, float weight = 1)
    {
        var reading = readings[series];
        var values = panel!.Series[series];
        var floor = reading.Scale.ChangeTo(0);
        var isAnyKnown = false;
        Span<float> changes = stackalloc float[QuantileOutputs.Steps];
        for (var step = 1; step <= changes.Length; step++)
        {
            changes[step - 1] =
                origin + step < values.Length ? reading.Scale.ChangeTo(values[origin + step]) : float.NaN;
            isAnyKnown |= !float.IsNaN(changes[step - 1]);
        }

        if (isAnyKnown && !examples.IsFull)
        {
            Write(
                series,
                examples.Add(new Answer(Vector256.Create<float>(changes), floor, weight * reading.Importance))
            );
        }
    }

    private Reading Read(int series, Reading reading)
    {
        past.Read(panel!.Series[series], origin, panel.IsCount);
        var row = new InputRow(reading.Inputs);
        TrendInputs.Write(past, reading.Summary, ref row);
        var relativeLevel = LevelInputs.Write(past, panel.IsCount, reading.Summary, ref row);
        SeasonInputs.Write(
            past,
            panel.HidesEarlierYears ? SeasonInputs.NoCycle : panel.Cycle,
            reading.Summary,
            ref row
        );
        CalendarInputs.Write(panel, origin, past, ref row);
        reading.InputCount = row.Count;
        reading.Scale = past.Scale;

        // Forecasts are scored on the log scale and on the natural one, where an error counts as much as the values are
        // high.
        reading.Importance = MathF.Sqrt(past.Scale.StepSize) * (0.4f + (0.6f * Math.Min(relativeLevel, 4)));
        return reading;
    }

    /// <summary>All that comes from one series alone.</summary>
    private sealed class Reading
    {
        public float[] Inputs { get; } = new float[Width];

        public int InputCount { get; set; }

        public SeriesSummary Summary { get; } = new();

        public LogScale Scale { get; set; }

        public float Importance { get; set; }
    }
}
