using System.Runtime.CompilerServices;

namespace Flusion.Models.Research.Compartments;

/// <summary>The people in each compartment. The recovered affect nothing, so they are not kept.</summary>
/// <param name="Susceptible">S.</param>
/// <param name="Infectious">I.</param>
/// <param name="Other">H in SIRH; E in SEIR.</param>
internal readonly record struct People(Dual Susceptible, Dual Infectious, Dual Other)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public People Plus(in People change, double days) =>
        new(
            Susceptible + (change.Susceptible * days),
            Infectious + (change.Infectious * days),
            Other + (change.Other * days)
        );
}

/// <summary>The SIRH or SEIR equations at given rates, integrated by the classical Runge–Kutta method.</summary>
/// <param name="rates">The rates, with their derivatives.</param>
/// <param name="mobility">What scales the contacts.</param>
/// <param name="population">N.</param>
/// <param name="onsetRate">For SEIR, the rate from exposed to infectious; null for SIRH.</param>
internal sealed class Epidemic(Rates rates, MobilityCurve mobility, double population, double? onsetRate = null)
{
    /// <summary>
    /// The most that any rate times a step may be. The error of a step is then below 1e-4 of the state.
    /// </summary>
    private const double Pace = 0.4;
    private const int MostStepsADay = 200;

    private readonly Dual mobilityContact = rates.MobilityContact * (1 / population);
    private readonly Dual baseContact = rates.BaseContact * (1 / population);
    private readonly Dual admission = rates.Admission;
    private readonly Dual discharge = rates.Discharge;
    private readonly Dual removal = onsetRate is null ? rates.Recovery + rates.Admission : rates.Recovery;

    public People Start => new(population - rates.FirstInfectious, rates.FirstInfectious, 0);

    public Dual Hospitalised(in People people) => onsetRate is null ? people.Other : admission * people.Infectious;

    public void Advance(ref People people, double fromDay, int days)
    {
        for (var day = 0; day < days; day++)
        {
            var steps = StepsFor(people, fromDay + day);
            for (var step = 0; step < steps; step++)
            {
                Step(ref people, fromDay + day + (step / (double)steps), 1.0 / steps);
            }

            // Numbers that decay into the subnormal range slow the processor down a hundredfold.
            if (Math.Abs(people.Infectious.Value) + Math.Abs(people.Other.Value) < 1e-100)
            {
                people = people with { Infectious = 0, Other = 0 };
            }
        }
    }

    private int StepsFor(in People people, double day)
    {
        var contact = Math.Abs(baseContact.Value + (mobilityContact.Value * mobility.At(day + 0.5)));
        var spread = contact * Math.Abs(people.Susceptible.Value);
        var growth = onsetRate is { } onset
            ? Math.Sqrt(spread * onset) + Math.Max(onset, removal.Value) / 2
            : Math.Abs(spread - removal.Value);

        // Discharge only damps, so it needs stability and not the same accuracy.
        var fastest = Math.Max(Math.Max(growth, contact * Math.Abs(people.Infectious.Value)), discharge.Value * Pace);
        return Math.Clamp((int)Math.Ceiling(fastest / Pace), 1, MostStepsADay);
    }

    private void Step(ref People people, double day, double length)
    {
        var midway = mobility.At(day + (length / 2));
        var first = Change(people, mobility.At(day));
        var second = Change(people.Plus(first, length / 2), midway);
        var third = Change(people.Plus(second, length / 2), midway);
        var fourth = Change(people.Plus(third, length), mobility.At(day + length));
        people = people.Plus(first.Plus(fourth, 1).Plus(second.Plus(third, 1), 2), length / 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private People Change(in People people, double mobilityNow)
    {
        var infections = ((mobilityContact * mobilityNow) + baseContact) * people.Susceptible * people.Infectious;
        var removals = removal * people.Infectious;
        if (onsetRate is { } onset)
        {
            var onsets = people.Other * onset;
            return new People(infections * -1, onsets - removals, infections - onsets);
        }

        return new People(
            infections * -1,
            infections - removals,
            (admission * people.Infectious) - (discharge * people.Other)
        );
    }
}
