namespace Flusion.Models.Research.Compartments;

/// <summary>A quantity that a compartment model may fit. Rates are per day.</summary>
internal enum Rate
{
    /// <summary>a in the contact rate a·mobility + b.</summary>
    MobilityContact,

    /// <summary>b in the contact rate a·mobility + b.</summary>
    BaseContact,

    /// <summary>
    /// In SIRH the rate from infectious to hospital; in SEIR the share of the infectious who are there.
    /// </summary>
    Admission,
    Recovery,
    Discharge,

    /// <summary>The number infectious at the first value.</summary>
    FirstInfectious,
}

/// <summary>A value for each <see cref="Rate"/>.</summary>
internal sealed record Rates(
    Dual MobilityContact,
    Dual BaseContact,
    Dual Admission,
    Dual Recovery,
    Dual Discharge,
    Dual FirstInfectious
)
{
    public Dual this[Rate rate] =>
        rate switch
        {
            Rate.MobilityContact => MobilityContact,
            Rate.BaseContact => BaseContact,
            Rate.Admission => Admission,
            Rate.Recovery => Recovery,
            Rate.Discharge => Discharge,
            _ => FirstInfectious,
        };

    /// <summary>
    /// Replaces the <paramref name="fitted"/> rates, each by a function of its position in that list.
    /// </summary>
    public Rates With(Rate[] fitted, Func<int, Dual> valueAt)
    {
        Dual Pick(Rate rate)
        {
            var position = Array.IndexOf(fitted, rate);
            return position >= 0 ? valueAt(position) : this[rate];
        }

        return new Rates(
            Pick(Rate.MobilityContact),
            Pick(Rate.BaseContact),
            Pick(Rate.Admission),
            Pick(Rate.Recovery),
            Pick(Rate.Discharge),
            Pick(Rate.FirstInfectious)
        );
    }
}
