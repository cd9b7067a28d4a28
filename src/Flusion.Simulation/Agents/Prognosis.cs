using MathNet.Numerics.Distributions;
using static Flusion.Simulation.Agents.DiseaseFactor;

namespace Flusion.Simulation.Agents;

internal enum Severity
{
    Asymptomatic,
    Mild,
    Severe,
}

/// <summary>
/// The course of one infection, in days since exposure. An agent is infectious until the end, in hospital too.
/// </summary>
/// <param name="Severity">How bad it gets. Critical and fatal cases count as severe.</param>
/// <param name="Infectious">When the agent becomes infectious.</param>
/// <param name="Admitted">When the hospital stay begins; the end, if there is none.</param>
/// <param name="End">When the agent recovers or dies.</param>
/// <param name="IsFatal">Whether the agent dies.</param>
internal readonly record struct Course(Severity Severity, int Infectious, int Admitted, int End, bool IsFatal = false);

/// <summary>Draws the whole course of an infection at exposure.</summary>
internal sealed class Prognosis(Disease disease, Random random)
{
    private readonly Duration latency = new(4.5 * disease[ExposedToInfectious], 1.5);
    private readonly Duration toSymptoms = new(1.1 * disease[InfectiousToSymptomatic], 0.9);
    private readonly Duration toSevere = new(6.6 * disease[SymptomaticToSevere], 4.9);
    private readonly Duration toCritical = new(1.5 * disease[SevereToCritical], 2.0);
    private readonly Duration asymptomatic = new(8.0 * disease[AsymptomaticToRecovered], 2.0);
    private readonly Duration mild = new(8.0 * disease[MildToRecovered], 2.0);
    private readonly Duration severe = new(18.1 * disease[SevereToRecovered], 6.3);
    private readonly Duration critical = new(18.1 * disease[CriticalToRecovered], 6.3);
    private readonly Duration toDeath = new(10.7 * disease[CriticalToDead], 4.8);
    private readonly double symptomScale = disease[SymptomChance];
    private readonly double severeScale = disease[SevereChance];
    private readonly double criticalScale = disease[CriticalChance];
    private readonly double deathScale = disease[DeathChance];

    /// <summary>The mean days from exposure to the end of an infection without symptoms.</summary>
    public double ShortCourse => latency.Mean + asymptomatic.Mean;

    public Course Draw(AgeBand age, double antibodies)
    {
        var infectious = latency.Draw(random);
        if (!Happens(symptomScale * age.Symptomatic * (1 - Immunity.AgainstSymptoms(antibodies))))
        {
            var cleared = infectious + asymptomatic.Draw(random);
            return new Course(Severity.Asymptomatic, infectious, cleared, cleared);
        }

        var onset = infectious + toSymptoms.Draw(random);
        if (!Happens(severeScale * age.Severe / age.Symptomatic * (1 - Immunity.AgainstSevereDisease(antibodies))))
        {
            var recovered = onset + mild.Draw(random);
            return new Course(Severity.Mild, infectious, recovered, recovered);
        }

        var admitted = onset + toSevere.Draw(random);
        if (!Happens(criticalScale * age.Critical / age.Severe))
        {
            return new Course(Severity.Severe, infectious, admitted, admitted + severe.Draw(random));
        }

        var isFatal = Happens(deathScale * age.Fatal / age.Critical);
        return new Course(
            Severity.Severe,
            infectious,
            admitted,
            admitted + toCritical.Draw(random) + (isFatal ? toDeath : critical).Draw(random),
            isFatal
        );
    }

    private bool Happens(double chance) => random.NextDouble() < chance;

    /// <summary>Log-normal with the given mean and standard deviation, rounded to whole days.</summary>
    private sealed record Duration(double Mean, double Deviation)
    {
        private readonly LogNormal days = LogNormal.WithMeanVariance(Mean, Deviation * Deviation);

        public int Draw(Random random) => (int)Math.Round(LogNormal.Sample(random, days.Mu, days.Sigma));
    }
}
