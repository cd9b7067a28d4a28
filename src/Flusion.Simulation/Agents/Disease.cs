using System.Collections.Immutable;

namespace Flusion.Simulation.Agents;

/// <summary>A disease like early COVID-19, with some of its properties scaled.</summary>
internal sealed record Disease
{
    /// <summary>β: the daily chance of infection along a link of weight 1.</summary>
    public double Transmission { get; init; } = 0.015;

    private ImmutableDictionary<DiseaseFactor, double> Scales { get; init; } =
        ImmutableDictionary<DiseaseFactor, double>.Empty;

    /// <summary>What a property is multiplied by.</summary>
    public double this[DiseaseFactor factor] => Scales.GetValueOrDefault(factor, 1);

    public Disease Scaled(DiseaseFactor factor, double by) =>
        this with
        {
            Scales = Scales.SetItem(factor, this[factor] * by),
        };

    /// <summary>
    /// Every way to double, halve or keep the factors, in that order, with the last factor changing fastest.
    /// </summary>
    public IReadOnlyList<Disease> Variants(IEnumerable<DiseaseFactor> factors) =>
        factors.Aggregate((IReadOnlyList<Disease>)[this], (variants, factor) =>
            [.. variants.SelectMany(variant => new[] { 2, 0.5, 1 }.Select(by => variant.Scaled(factor, by)))]
        );

    public bool Equals(Disease? other) =>
        Transmission == other?.Transmission && DiseaseFactor.All.All(factor => this[factor] == other[factor]);

    public override int GetHashCode() =>
        DiseaseFactor.All.Aggregate(Transmission.GetHashCode(), (hash, factor) => HashCode.Combine(hash, this[factor]));
}
