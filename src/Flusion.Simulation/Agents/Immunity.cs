using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Agents;

/// <summary>
/// An agent's antibodies. Their level is a function of the latest infection, so it costs nothing until it is asked for.
/// </summary>
/// <param name="Peak">The highest level that the latest infection leads to; 0 before the first.</param>
/// <param name="LevelAtInfection">What was left of earlier infections.</param>
/// <param name="InfectionDay">The day of the latest.</param>
internal readonly record struct Immunity(float Peak, float LevelAtInfection, int InfectionDay)
{
    private const int RiseDays = 21;
    private const double FastDecayDays = 150;
    private const double SlowDecayFrom = 365;
    private const double FastHalvings = 1.0 / 50;
    private const double SlowHalvings = 1.0 / 250;
    private const double ReinfectionBoost = 1.5;

    public static double AgainstInfection(double level) => Protection(level, 1.08, 0.967);

    public static double AgainstSymptoms(double level) => Protection(level, -0.739, 0.038);

    public static double AgainstSevereDisease(double level) => Protection(level, -0.014, 0.079);

    public double LevelOn(int day) =>
        day - InfectionDay <= RiseDays
            ? Math.Min(Peak, LevelAtInfection + (Peak * (double)(day - InfectionDay) / RiseDays))
            : Peak * double.Exp2(-Halvings(day - InfectionDay - RiseDays));

    public Immunity AfterInfection(int day, Severity severity, Random random)
    {
        var peak =
            Peak > 0
                ? Peak * ReinfectionBoost
                : 2.812
                    * double.Exp2(Normal.Sample(random, 0, 2))
                    * severity switch
                    {
                        Severity.Asymptomatic => 0.85,
                        Severity.Mild => 1,
                        _ => 1.5,
                    };
        return new Immunity((float)peak, (float)LevelOn(day), day);
    }

    /// <summary>
    /// The integral of a decay rate that is fast at first, then falls on a straight line, and then stays slow.
    /// </summary>
    private static double Halvings(double days)
    {
        var slowing = Math.Clamp(days, FastDecayDays, SlowDecayFrom) - FastDecayDays;
        return (FastHalvings * Math.Min(days, SlowDecayFrom))
            - ((FastHalvings - SlowHalvings) * slowing * slowing / (2 * (SlowDecayFrom - FastDecayDays)))
            + (SlowHalvings * Math.Max(0, days - SlowDecayFrom));
    }

    private static double Protection(double level, double intercept, double slope) =>
        level > 0 ? 1 / (1 + Math.Exp(-intercept - (slope * Math.Log(level)))) : 0;
}
