namespace Flusion.Models.Pretrained;

/// <summary>
/// The measures of a series that are also averaged over its panel, in log units. NaN stands for unknown.
/// </summary>
internal sealed class SeriesSummary
{
    /// <summary>How many of the newest changes are kept.</summary>
    public const int ChangeCount = 26;

    /// <summary>The change into each of the newest steps, by age.</summary>
    public float[] Changes { get; } = new float[ChangeCount];

    /// <summary>Where the origin stands between the series' highs and lows, and against earlier years.</summary>
    public float[] Position { get; } = new float[8];

    /// <summary>What earlier years did around this time, as changes.</summary>
    public float[] UsualChanges { get; } = new float[12];

    /// <summary>How well earlier years have foretold the series.</summary>
    public float[] SeasonalSkill { get; } = new float[4];

    /// <summary>The inverse of the series' noise, by which it counts in the panel's mean.</summary>
    public float Weight { get; set; }
}
