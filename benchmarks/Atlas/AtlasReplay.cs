using Flusion.Evaluation;
using Flusion.IO.Text;

namespace Flusion.Benchmarks.Atlas;

/// <summary>A forecast whose outcome is known.</summary>
/// <param name="Origin">The last day of the table that it was made from.</param>
/// <param name="Series">The series.</param>
/// <param name="Step">The steps ahead.</param>
/// <param name="Quantiles">At the 23 usual levels.</param>
/// <param name="Observed">The outcome.</param>
/// <param name="IsRising">Whether the series had risen three times in a row, to at least 20 and twice its value.</param>
internal sealed record AtlasTask(
    DateOnly Origin,
    string Series,
    int Step,
    QuantilePrediction Quantiles,
    double Observed,
    bool IsRising
)
{
    public double Wis => WeightedIntervalScore.Of(Quantiles, Observed);

    public bool IsIn95 => Quantiles.At(0.025) <= Observed && Observed <= Quantiles.At(0.975);
}

/// <summary>Cuts a table after each origin, as a file of its own, so that a forecast cannot see what came later.</summary>
internal static class AtlasReplay
{
    private const int FewestValues = 4;
    private const int RecentPeriods = 3;

    public static List<AtlasTask> Run(AtlasTable table, ITableProgram program)
    {
        var values = ValuesOf(table);
        var lines = File.ReadAllLines(table.Path);
        var tasks = new List<AtlasTask>();
        using var scratch = new ScratchFolder();
        var cut = scratch.PathTo($"{table.Name}.csv");
        foreach (var origin in table.Origins)
        {
            File.WriteAllLines(cut, [lines[0], .. lines.Skip(1).Where(line => IsKnownBy(origin, line))]);
            var forecasts = program.Forecast(cut, table);
            foreach (var (name, series) in values.Where(entry => Counts(entry.Value.Through(origin), origin)))
            {
                var index = series.IndexOf(origin);
                foreach (
                    var step in Enumerable.Range(1, table.Steps).Where(step => !double.IsNaN(series[index + step]))
                )
                {
                    if (forecasts.TryGetValue((name, series.DateAt(index + step)), out var quantiles))
                    {
                        tasks.Add(new(origin, name, step, quantiles, series[index + step], IsRising(series, index)));
                    }
                }
            }
        }

        return tasks;
    }

    // Each line starts with its date.
    private static bool IsKnownBy(DateOnly origin, string line) =>
        string.CompareOrdinal(line, 0, origin.Iso(), 0, 10) <= 0;

    private static bool Counts(TimeSeries known, DateOnly origin) =>
        known.Observed().Count() >= FewestValues && known.IndexOf(origin) - known.LastObservedIndex < RecentPeriods;

    private static bool IsRising(TimeSeries series, int index) =>
        Enumerable.Range(0, 3).All(age => series[index - age] > series[index - age - 1])
        && series[index] >= Math.Max(20, 2 * series[index - 3]);

    private static Dictionary<string, TimeSeries> ValuesOf(AtlasTable table)
    {
        var observations = new List<(string Series, Observation Value)>();
        using var rows = TableReader.Open(table.Path);
        while (rows.Read())
        {
            observations.Add(
                (rows.Text(1), new Observation(rows.Date(0), rows.IsMissing(2) ? double.NaN : rows.Number(2)))
            );
        }

        return observations
            .GroupBy(row => row.Series, row => row.Value)
            .ToDictionary(series => series.Key, series => TimeSeries.Of([.. series], table.Period));
    }
}
