using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

/// <summary>
/// How published values become a signal that models learn from: (value × adjustments + offset) × scale.
/// </summary>
internal sealed record SignalRecipe
{
    [Description("Take the values of another signal, in place of reading files.")]
    [RefersTo("signals")]
    public string? From { get; init; }

    [Description("Multiply by this signal, a percentage. ILI times test positivity gives ILI+.")]
    [RefersTo("signals")]
    public string? TimesPercent { get; init; }

    [Description("Scale each season so that the national rates add up to an estimate of its total.")]
    public BurdenAdjustment? Burden { get; init; }

    [Description("Turn counts into a rate per this many residents, where the population is known.")]
    [Range(1e-9, 1e12)]
    public double Per { get; init; } = 100_000;

    [Description("Added to each rate, which calms the noise of small values.")]
    [Range(0, 1e9)]
    public double Offset { get; init; }

    [Description("Multiplies each rate after the offset.")]
    [Range(1e-9, 1e9)]
    public double Scale { get; init; } = 1;

    [Description("Periods whose values are unusable. Learning models treat them as missing.")]
    public IReadOnlyList<IgnoredPeriod> Ignore { get; init; } = [];

    [Description("Other signals of the same disease, from whose past a model of this one may learn.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Related { get; init; } = [];

    [Description(
        "Signals that count other diseases too, such as ILI. Models learn weekly changes from them, but not "
            + "whole seasons."
    )]
    [RefersTo("signals")]
    public IReadOnlyList<string> Broader { get; init; } = [];

    public IEnumerable<string> RelatedAndBroader => Broader.Concat(Related);

    /// <summary>Whether forecasts of it can be turned back into published values.</summary>
    public bool IsPublished => From is null && TimesPercent is null && Burden is null;

    /// <summary>
    /// The adjusted values, still in the unit of their source; null if the snapshot lacks an ingredient.
    /// </summary>
    public Signal? Adjust(string name, Snapshot snapshot)
    {
        var signal = snapshot.Signals.GetValueOrDefault(From ?? name);
        if (signal is not null && TimesPercent is not null)
        {
            signal = snapshot.Signals.TryGetValue(TimesPercent, out var percent) ? Multiply(signal, percent) : null;
        }

        if (signal is not null && Burden is not null)
        {
            signal = Burden.Apply(signal, snapshot);
        }

        return signal?.Map((place, series) => IgnoredPeriod.Blank(Ignore, series, place, snapshot));
    }

    /// <summary>What a place's values are multiplied by to give a rate.</summary>
    public double RateFactor(SignalUnit unit, Location place) =>
        unit == SignalUnit.Count && place.Population > 0 ? Per / place.Population.Value : 1;

    private static Signal Multiply(Signal signal, Signal percent) =>
        signal.Map(
            (place, series) =>
            {
                var shares = percent.Series.GetValueOrDefault(place);
                return series.Map((date, value) => value * (shares?[date] ?? double.NaN) / 100);
            }
        );
}
