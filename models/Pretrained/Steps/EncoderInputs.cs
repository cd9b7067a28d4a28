namespace Flusion.Models.Pretrained;

/// <summary>Writes what the encoder is told about each series of a panel at one origin. It belongs to one thread.</summary>
internal sealed class EncoderInputs
{
    public const int Width = OriginInputs.Width + OutlookInputs.Width;

    private readonly OriginInputs shared = new();
    private readonly float[] sums = new float[Outlook.Width];
    private readonly float[] weights = new float[Outlook.Width];
    private readonly Outlook others = new();
    private SeriesPanel? panel;
    private int origin;

    /// <summary>The names of the encoder's inputs and then of the decoder's, which are stored with the weights.</summary>
    public static IReadOnlyList<string> Names { get; } = FindNames();

    /// <summary>
    /// Whether a series needs more evidence of following the others, the further those have just moved. A forecast
    /// does, since a chance likeness would then mislead it badly; in training such cases are instructive.
    /// </summary>
    public bool IsCautious { get; init; }

    /// <inheritdoc cref="OriginInputs.SeriesInMean"/>
    public IReadOnlyList<int> SeriesInMean => shared.SeriesInMean;

    public void MoveTo(SeriesPanel newPanel, int newOrigin)
    {
        (panel, origin) = (newPanel, newOrigin);
        shared.MoveTo(panel, origin);
        Array.Clear(sums);
        Array.Clear(weights);
        foreach (var series in shared.SeriesInMean)
        {
            var reading = shared.ReadingOf(series);
            new RunningMeans(sums, weights).Add(reading.Outlook.Cells, reading.Summary.Weight);
        }
    }

    /// <summary>Writes the inputs of a series that has a value at the origin.</summary>
    /// <returns>The question about its first step, which lasts until the next call.</returns>
    public StepQuestion Write(int series, Span<float> inputs, List<string>? names = null)
    {
        var reading = shared.ReadingOf(series);
        var ownWeight = shared.IsInMean(series) ? reading.Summary.Weight : 0;
        new RunningMeans(sums, weights).WriteWithout(reading.Outlook.Cells, ownWeight, others.Cells);
        var isAlone = NeverMovedTogether(reading.Outlook);
        if (isAlone)
        {
            Array.Fill(others.Cells, float.NaN);
        }

        shared.Write(reading, inputs, isAlone, names);
        var row = new InputRow(inputs[OriginInputs.Width..], names);
        OutlookInputs.Write(reading, others, ref row);
        return new StepQuestion(panel!, origin, reading, others, Step: 1);
    }

    /// <summary>Whether half a year or more shows no sign that a series follows the others, over any span.</summary>
    private bool NeverMovedTogether(Outlook own)
    {
        const int LeastChanges = 26;

        // In standard errors of a correlation, which are about 1 ÷ √changes.
        const float LeastEvidence = 1.5f;
        const float MostEvidence = 3.5f;
        var othersMove = IsCautious ? float.MaxNumber(0, Math.Abs(others.Recent[6])) : 0;
        var evidence = Math.Min(MostEvidence, LeastEvidence * (1 + othersMove));
        foreach (var span in (ReadOnlySpan<int>)[12, 4, 1])
        {
            var (correlation, count) = Likeness.OfChanges(own.Recent, others.Recent, span);
            if (count < LeastChanges || correlation * MathF.Sqrt(count) > evidence)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads a series of one value. Inputs that share a name are numbered.</summary>
    private static List<string> FindNames()
    {
        var panel = new SeriesPanel(
            [
                [1],
            ],
            new DateOnly(2000, 1, 1),
            Period.Week,
            IsCount: true
        );
        var names = new List<string>();
        new SeriesReading(isFormat1: false).Read(panel, series: 0, origin: 0, names);
        var inputs = new EncoderInputs();
        inputs.MoveTo(panel, 0);
        var question = inputs.Write(0, new float[Width], names);
        StepInputs.Write(question, new StepRow(new float[StepRow.Width]), names);

        var totals = names.CountBy(name => name).ToDictionary();
        var numbers = new Dictionary<string, int>();
        return names.ConvertAll(name =>
            totals[name] == 1 ? name : $"{name}[{(numbers[name] = numbers.GetValueOrDefault(name) + 1).Text()}]"
        );
    }
}
