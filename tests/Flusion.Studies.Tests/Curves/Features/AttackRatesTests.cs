using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class AttackRatesTests
{
    [Fact]
    public void Each_rate_is_the_seasons_cases_over_its_own_denominator()
    {
        var curve = Of(10, Gap, 30, 5, 15) with
        {
            Population = 600,
            AgeGroups = [new("0-4", 12, 40)],
            Contacts = (50, 9),
        };
        var rates = CurveFeatures
            .For(curve)
            .Where(feature => feature.Unit == FeatureUnit.Share)
            .Select(feature => (feature.Name, feature.Of(curve).Value.Value));
        Assert.Equal(
            [("total_attack_rate", 0.1), ("secondary_attack_rate", 0.18), ("age_attack_rate:0-4", 0.3)],
            rates
        );
    }

    [Fact]
    public void Without_denominators_there_are_none() =>
        Assert.DoesNotContain(CurveFeatures.For(Of(1, 2)), feature => feature.Unit == FeatureUnit.Share);
}
