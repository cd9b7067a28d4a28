using Flusion.IO.Output;
using MathNet.Numerics.Distributions;

namespace Flusion.Benchmarks.Speed;

/// <summary>Simulated weekly counts with a wave each winter, in places of many sizes.</summary>
internal static class SeasonalTable
{
    private const double WeeksInYear = 52.18;

    private static readonly DateOnly LastWeek = new(2025, 1, 11);

    public static string Write(TemporaryFolder folder, int places, int years)
    {
        var path = folder.PathTo($"{places.Text()}-series.csv");
        var rows = Enumerable.Range(0, places).SelectMany(place => RowsOf(place, weeks: 52 * years));
        TableWriter.WriteCsv(path, new ResultTable(["date", "location", "value"], rows));
        return path;
    }

    private static IEnumerable<IReadOnlyList<object?>> RowsOf(int place, int weeks)
    {
        var random = new Seed(1).For(place).CreateRandom();
        var size = LogNormal.Sample(random, mu: 4, sigma: 1);
        var delay = Normal.Sample(random, mean: 0, stddev: 2);
        var logDrift = 0.0;
        for (var week = 1 - weeks; week <= 0; week++)
        {
            var phase = 2 * Math.PI * (week - delay) / WeeksInYear;
            logDrift = (0.9 * logDrift) + Normal.Sample(random, mean: 0, stddev: 0.12);
            var expected = size * Math.Exp((1.8 * Math.Cos(phase)) + logDrift);
            yield return [LastWeek.AddDays(7 * week), $"Place {place.Text()}", Poisson.Sample(random, expected)];
        }
    }
}
