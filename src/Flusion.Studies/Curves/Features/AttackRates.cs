namespace Flusion.Studies.Curves;

/// <summary>The season's cases as a share of the population at its start.</summary>
internal sealed class TotalAttackRate : ICurveFeature
{
    public string Name => "total_attack_rate";

    public FeatureUnit Unit => FeatureUnit.Share;

    public bool AppliesTo(SeasonCurve curve) => curve.Population > 0;

    public FeatureValue? Of(SeasonCurve curve) =>
        new FeatureValue(curve.Total / curve.Population, curve.Values.Count - 1);
}

/// <summary>One age group's cases as a share of that group.</summary>
internal sealed class AgeAttackRate(string group) : ICurveFeature
{
    public string Name => $"age_attack_rate:{group}";

    public FeatureUnit Unit => FeatureUnit.Share;

    public bool CanBeForecast => false;

    public bool AppliesTo(SeasonCurve curve) =>
        curve.AgeGroups.Any(known => known.Name == group && known.Population > 0);

    public FeatureValue? Of(SeasonCurve curve)
    {
        var (_, cases, population) = curve.AgeGroups.First(known => known.Name == group);
        return new FeatureValue(cases / population, curve.Values.Count - 1);
    }
}

/// <summary>The share of primary cases' contacts who fell ill.</summary>
internal sealed class SecondaryAttackRate : ICurveFeature
{
    public string Name => "secondary_attack_rate";

    public FeatureUnit Unit => FeatureUnit.Share;

    public bool CanBeForecast => false;

    public bool AppliesTo(SeasonCurve curve) => curve.Contacts is not null;

    public FeatureValue? Of(SeasonCurve curve) =>
        curve.Contacts is { Traced: > 0 } contacts
            ? new FeatureValue(contacts.Infected / contacts.Traced, curve.Values.Count - 1)
            : null;
}
