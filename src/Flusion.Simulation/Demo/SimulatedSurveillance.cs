using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Demo;

/// <summary>
/// Simulated epidemics, seen through hospitals, doctors and laboratories, each with its own background, noise and
/// delay.
/// </summary>
internal sealed class SimulatedSurveillance
{
    private const double AdmissionsPerInfection = 0.003;

    private readonly Dictionary<LocationCode, WeekCounts[]> counts = [];
    private readonly Dictionary<LocationCode, double> lateShare = [];
    private readonly SeasonalEpidemic epidemic;
    private readonly Seed seed;

    public SimulatedSurveillance(DemoOptions options)
    {
        seed = new Seed((ulong)options.Seed).For("demo");
        Geography = DemoPlaces.Choose(options.Places, seed);
        States = [.. Geography.Locations.Where(place => place.Scale == SpatialScale.State)];
        Season = Calendar.SeasonOf(options.Round.Cutoff);
        var first = Calendar.WeekEnd(new Season(Season.StartYear - options.PastSeasons), 1);
        Weeks =
        [
            .. HubCalendar
                .FluSight.Rounds(first, Calendar.LastDayOf(Season).AddDays(28))
                .Select(round => round.ReferenceDate),
        ];
        epidemic = new SeasonalEpidemic(Calendar, Weeks, seed);
        foreach (var state in States)
        {
            var random = seed.For("reports").For(state.Code.Value).CreateRandom();
            lateShare[state.Code] = 0.02 + (0.2 * random.NextDouble());
            counts[state.Code] = Observe(state, random);
        }

        foreach (var group in Geography.Locations.Except(States))
        {
            var members = States
                .Where(state => DemoPlaces.Contains(group, state))
                .Select(state => counts[state.Code])
                .ToList();
            counts[group.Code] =
            [
                .. Weeks.Select(
                    (_, week) => members.Aggregate(default(WeekCounts), (sum, member) => sum + member[week])
                ),
            ];
        }
    }

    public static EpiCalendar Calendar => EpiCalendar.Mmwr;

    public Geography Geography { get; }

    public IReadOnlyList<Location> States { get; }

    /// <summary>The season of the round.</summary>
    public Season Season { get; }

    /// <summary>The last day of each week, to a little past the end of the round's season.</summary>
    public IReadOnlyList<DateOnly> Weeks { get; }

    public WeekCounts Final(Location place, DateOnly week) =>
        counts[place.Code][(week.DayNumber - Weeks[0].DayNumber) / 7];

    /// <summary>
    /// Admissions as a release shows them. Some hospitals report late, and two thirds of those catch up each week.
    /// </summary>
    public double AdmissionsAsOf(Location place, DateOnly week, DateOnly release)
    {
        const int WeeksUntilFinal = 4;
        var age = (release.DayNumber - week.DayNumber) / 7;
        if (age >= WeeksUntilFinal)
        {
            return Final(place, week).Admissions;
        }

        if (place.Scale != SpatialScale.State)
        {
            return States
                .Where(state => DemoPlaces.Contains(place, state))
                .Sum(state => AdmissionsAsOf(state, week, release));
        }

        var late =
            lateShare[place.Code]
            * (0.5 + seed.For("late").For(place.Code.Value).For(week).CreateRandom().NextDouble());
        return Math.Round(Final(place, week).Admissions * (1 - (late / Math.Pow(3, age))));
    }

    // Poisson counts with a little extra spread; for a large mean the normal limit is as good and far quicker.
    private static double Count(Random random, double mean, double spread)
    {
        mean *= LogNormal.Sample(random, 0, spread);
        return mean < 30
            ? Poisson.Sample(random, Math.Max(mean, 1e-9))
            : Math.Max(0, Math.Round(Normal.Sample(random, mean, Math.Sqrt(mean))));
    }

    private WeekCounts[] Observe(Location state, Random random)
    {
        var incidence = epidemic.Incidence(state);
        var residents = state.Population.GetValueOrDefault();
        var hospitalUse = LogNormal.Sample(random, 0, 0.2);
        var doctorUse = LogNormal.Sample(random, 0, 0.25);
        var visits = Math.Round(residents * 0.006);
        var patients = Math.Round(residents * 0.004);
        return
        [
            .. Weeks.Select(
                (week, index) =>
                {
                    var severity = LogNormal.Sample(
                        seed.For("severity").For(Calendar.SeasonOf(week).StartYear).CreateRandom(),
                        0,
                        0.2
                    );
                    var holiday = 1 + (0.2 / (1 + Math.Pow(epidemic.WeeksFromChristmas(week), 4)));

                    // Admissions follow infections by some days. Other winter viruses cause the same symptoms, but test
                    // negative.
                    var admitted =
                        ((0.6 * incidence[index]) + (0.4 * incidence[Math.Max(0, index - 1)]))
                        * AdmissionsPerInfection
                        * severity;
                    var otherIllness =
                        0.013 + (0.006 * Math.Cos(2 * Math.PI * (Calendar.SeasonWeekOf(week) - 25) / 52));
                    var illness = otherIllness + (1.6 * incidence[index]);
                    var specimens = Math.Max(20, Math.Round(residents * 0.005 * illness));
                    return new WeekCounts(
                        Count(random, residents * admitted * hospitalUse * holiday, 0.06),
                        visits,
                        Math.Min(visits, Count(random, visits * 2 * incidence[index] * holiday, 0.05)),
                        patients,
                        Math.Min(patients, Count(random, patients * illness * doctorUse * holiday, 0.05)),
                        specimens,
                        Math.Min(specimens, Count(random, specimens * 0.4 * (1 - (otherIllness / illness)), 0.08))
                    );
                }
            ),
        ];
    }
}
