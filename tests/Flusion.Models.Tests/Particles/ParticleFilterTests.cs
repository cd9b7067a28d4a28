using CsCheck;
using Flusion.Models.Particles;

namespace Flusion.Models.Tests.Particles;

public class ParticleFilterTests
{
    [Fact]
    public void Resampling_takes_each_particle_within_one_of_its_expected_number() =>
        Gen.Select(Gen.Double[0.001, 5].Array[1, 40], Gen.Double[0, 0.999])
            .ForAll(
                (weights, offset) =>
                {
                    var chosen = ParticleFilter.Resample(weights, offset);
                    Assert.All(weights, (weight, index) =>
                        Assert.Equal(weight / weights.Sum() * weights.Length, chosen.Count(i => i == index), 1 + 1e-9)
                    );
                }
            );
}
