using Flusion.Training.Panels;
using MathNet.Numerics.Statistics;

namespace Flusion.Training.Tests;

public class MeasurementTests
{
    [Theory]
    [InlineData(0.5)]
    [InlineData(200)]
    public void Counts_keep_their_mean_and_vary_at_least_as_Poisson_counts_do(double mean)
    {
        for (var seed = 0; seed < 6; seed++)
        {
            double[] counts = [.. Enumerable.Repeat(1.0, 20_000)];
            Measurement.DrawCounts(counts, factor: mean, new Random(seed));

            Assert.Equal(1, counts.Mean() / mean, 0.05);
            Assert.InRange(counts.Variance() / mean, 0.93, 4.5);
        }
    }

    [Fact]
    public void Beds_settle_at_admissions_times_the_mean_stay()
    {
        double[] days = [0, .. Enumerable.Repeat(10.0, 100)];

        Measurement.Accumulate([days], leavingShare: 0.2);

        Assert.Equal([0, 10, 18], days[..3]);
        Assert.Equal(50, days[^1], 1e-6);
    }
}
