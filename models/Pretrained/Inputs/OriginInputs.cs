namespace Flusion.Models.Pretrained;

/// <summary>
/// The series of a panel at one origin, and the inputs that both formats of weights share. It belongs to one thread.
/// </summary>
/// <remarks>Trained weights depend on the order and meaning of the inputs, so none of these may change.</remarks>
internal sealed class OriginInputs(bool isFormat1 = false)
{
    public const int Width = 128;

    /// <summary>The most series that a panel's mean is taken over, which keeps the cost linear in the series.</summary>
    public const int MostInMean = 80;

    private readonly List<SeriesReading> spare = [];
    private readonly Dictionary<int, SeriesReading> readings = [];
    private readonly SeriesReading outsideMean = new(isFormat1);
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
                spare.Add(new SeriesReading(isFormat1));
            }

            var series = present[(int)((long)i * present.Count / count)];
            readings[series] = spare[i].Read(panel, series, origin);
            SeriesInMean.Add(series);
        }

        mean = new PanelMean(SeriesInMean.ConvertAll(series => readings[series].Summary));
    }

    public bool IsInMean(int series) => readings.ContainsKey(series);

    /// <summary>Of a series that has a value at the origin. If it is outside the mean, it lasts until the next call.</summary>
    public SeriesReading ReadingOf(int series) =>
        readings.GetValueOrDefault(series) ?? outsideMean.Read(panel!, series, origin);

    /// <summary>Writes the first <see cref="Width"/> inputs.</summary>
    /// <param name="reading">The series.</param>
    /// <param name="inputs">The row.</param>
    /// <param name="isAlone">Whether to write them as if the panel had no other series.</param>
    /// <param name="names">Collects the names of those that are not the reading's own.</param>
    public void Write(SeriesReading reading, Span<float> inputs, bool isAlone = false, List<string>? names = null)
    {
        reading.Inputs.CopyTo(inputs);
        var row = new InputRow(inputs[reading.Inputs.Length..], names);
        var panelMean = isAlone ? new PanelMean([reading.Summary]) : mean!;
        panelMean.Write(reading.Summary, reading.Scale.StepSize, ref row);
    }
}
