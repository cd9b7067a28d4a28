using MathNet.Numerics.Statistics;

namespace Flusion.Benchmarks.Atlas;

/// <summary>The tasks of one table, scored band by band.</summary>
internal sealed record AtlasScore(AtlasTable Table, IReadOnlyList<AtlasTask> Tasks)
{
    private const int RisingStep = 4;

    /// <summary>The forecasts, four steps ahead, of the series that were rising.</summary>
    public IEnumerable<AtlasTask> Rising => Tasks.Where(task => task.IsRising && task.Step == RisingStep);

    /// <summary>The tasks of the atlas that got no forecast.</summary>
    public int Missing => Math.Max(0, Table.Bands.Sum(band => band.Tasks) - Tasks.Count);

    /// <summary>The geometric mean, over the series, of their summed WIS.</summary>
    public double Wis(int band) =>
        In(band).GroupBy(task => task.Series).Select(series => series.Sum(task => task.Wis)).GeometricMean();

    public double RelativeWis(int band) => Wis(band) / Table.Bands[band].BestStock;

    public double Coverage95(int band) => In(band).Average(task => task.IsIn95 ? 1 : 0);

    private IEnumerable<AtlasTask> In(int band) =>
        Tasks.Where(task => task.Step >= Table.Bands[band].First && task.Step <= Table.Bands[band].Last);
}
