using CsCheck;
using Flusion.Studies.Curves;
using MathNet.Numerics.Distributions;

namespace Flusion.Studies.Tests.Curves;

public class DensityDistancesTests
{
    [Fact]
    public void Between_normals_the_distances_equal_their_closed_forms() =>
        Gen.Select(Gen.Double[-50, 50], Gen.Double[-4, 4], Gen.Double[-4, 4])
            .ForAll(
                (shift, logFirst, logSecond) =>
                {
                    var (p, q) = (Math.Exp(2 * logFirst), Math.Exp(2 * logSecond));
                    var bhattacharyya = (Math.Log(((p / q) + (q / p) + 2) / 4) / 4) + (shift * shift / (p + q) / 4);
                    var product = Normal.PDF(0, Math.Sqrt(p + q), shift);
                    var squares = Normal.PDF(0, Math.Sqrt(2 * p), 0) + Normal.PDF(0, Math.Sqrt(2 * q), 0);

                    var distances = DensityDistances.Between(new Estimate(1000, p), new Estimate(1000 + shift, q));
                    Assert.Equal(bhattacharyya, distances.Bhattacharyya, 1e-5 * (1 + (10 * bhattacharyya)));
                    Assert.Equal(Math.Sqrt(1 - Math.Exp(-bhattacharyya)), distances.Hellinger, 1e-5);
                    Assert.Equal(1 - (product / (squares - product)), distances.Jaccard, 1e-5);
                }
            );

    [Fact]
    public void A_density_is_at_no_distance_from_itself() =>
        Assert.Equal(
            default,
            DensityDistances.Between(new Estimate(7, 2, SampleSize: 3), new Estimate(7, 2, SampleSize: 3))
        );

    [Fact]
    public void Replicates_of_a_normal_lie_near_it()
    {
        var normal = new Estimate(100, 25);
        var replicates = new KernelDensity(normal.Replicates(201), CurveForecast.EqualWeights(201));
        Assert.InRange(DensityDistances.Between(replicates, normal).Hellinger, 0, 0.05);
        Assert.Equal(0.5, DensityDistances.Between(replicates, normal with { Mean = 110 }).Bhattacharyya, 0.04);
    }
}
