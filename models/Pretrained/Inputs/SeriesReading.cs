namespace Flusion.Models.Pretrained;

/// <summary>All that is read from one series alone at one origin. An instance is reused for many origins.</summary>
/// <param name="isFormat1">
/// Whether it is for weights of format 1, which take days as they are and need no <see cref="Outlook"/>.
/// </param>
internal sealed class SeriesReading(bool isFormat1)
{
    private readonly float[] inputs = new float[OriginInputs.Width];
    private int inputCount;

    public SeriesPast Past { get; } = new();

    public SeriesSummary Summary { get; } = new();

    public WeekdayFactors Weekdays { get; } = new();

    public EarlierYears Years { get; } = new();

    public Outlook Outlook { get; } = new();

    /// <summary>The origin's value as a multiple of the series' mean.</summary>
    public float RelativeLevel { get; private set; }

    public LogScale Scale => Past.Scale;

    public ReadOnlySpan<float> Inputs => inputs.AsSpan(0, inputCount);

    /// <summary>Reads a series that has a value at the origin. Nothing after the origin is looked at.</summary>
    public SeriesReading Read(SeriesPanel panel, int series, int origin, List<string>? names = null)
    {
        ReadOnlySpan<float> known = panel.Series[series].AsSpan(0, origin + 1);
        var adjusted = panel.IsDaily && !isFormat1 ? Weekdays.Adjust(known, panel.IsCount) : known;
        Past.Read(adjusted, adjusted.Length - 1, panel.IsCount);

        var row = new InputRow(inputs, names);
        TrendInputs.Write(Past, Summary, ref row);
        RelativeLevel = LevelInputs.Write(Past, panel.IsCount, Summary, ref row);
        SeasonInputs.Write(Past, panel.HidesEarlierYears ? SeasonInputs.NoCycle : panel.Cycle, Summary, ref row);
        CalendarInputs.Write(panel, origin, Past, ref row);
        inputCount = row.Count;
        if (!isFormat1)
        {
            Years.Read(panel, known, Scale);
            Outlook.Read(Past, Years);
        }

        return this;
    }
}
