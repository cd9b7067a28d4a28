using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Demo;

/// <summary>
/// Winter epidemics of two strains, each an SIR model whose immunity is lost every summer. The nation, the region and
/// the state each add to a season's timing and strength and to the week's chance, so neighbours move together without
/// being alike.
/// </summary>
internal sealed class SeasonalEpidemic(EpiCalendar calendar, IReadOnlyList<DateOnly> weeks, Seed seed)
{
    private const double GenerationDays = 3;
    private const double WeeksPerYear = 52.18;

    /// <summary>How much lower the reproduction number is at midsummer than in the strain's best week.</summary>
    private const double SummerFall = 0.36;

    /// <summary>Schools are closed in the two weeks after Christmas week.</summary>
    private const double HolidayTransmission = 0.88;

    private static readonly Holiday Christmas = new() { Month = 12, Day = 25 };

    private static readonly Strain[] Strains = [new("A", 1.23, 25, 5e-6), new("B", 1.1, 30, 2e-6)];

    /// <summary>The share of a state's residents that is infected in each week.</summary>
    public double[] Incidence(Location state)
    {
        var incidence = new double[weeks.Count];
        (string Name, double Weight)[] levels =
        [
            ("nation", 1),
            (state.Region?.Value ?? "", 0.45),
            (state.Code.Value, 0.4),
        ];
        foreach (var strain in Strains)
        {
            var draws = Array.ConvertAll(levels, level =>
                (Random: seed.For(strain.Name).For(level.Name).CreateRandom(), level.Weight)
            );
            double Draw() => draws.Sum(level => level.Weight * Normal.Sample(level.Random, 0, 1));

            var susceptible = 1.0;
            var infectious = 10 * strain.DailyImports;
            var chance = 0.0;
            var reproduction = 0.0;
            var bestWeek = 0.0;
            for (var week = 0; week < weeks.Count; week++)
            {
                var seasonWeek = calendar.SeasonWeekOf(weeks[week]);
                if (seasonWeek == 1 || week == 0)
                {
                    (susceptible, reproduction, bestWeek) = (
                        1,
                        strain.Reproduction + (0.03 * Draw()),
                        strain.BestWeek + (2 * Draw())
                    );
                }

                chance = (0.6 * chance) + (0.02 * Draw());
                var summer = (1 - Math.Cos(2 * Math.PI * (seasonWeek - bestWeek) / WeeksPerYear)) / 2;
                var holiday = WeeksFromChristmas(weeks[week]) is 1 or 2 ? HolidayTransmission : 1;
                var transmission =
                    reproduction * (1 - (SummerFall * summer)) * holiday * Math.Exp(chance) / GenerationDays;
                for (var day = 0; day < 7; day++)
                {
                    var infected = susceptible * ((transmission * infectious) + strain.DailyImports);
                    susceptible -= infected;
                    infectious += infected - (infectious / GenerationDays);
                    incidence[week] += infected;
                }
            }
        }

        return incidence;
    }

    public int WeeksFromChristmas(DateOnly week) => Christmas.WeeksFrom(week, calendar);

    private sealed record Strain(string Name, double Reproduction, double BestWeek, double DailyImports);
}
