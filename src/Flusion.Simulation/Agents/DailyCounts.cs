namespace Flusion.Simulation.Agents;

/// <summary>
/// The series of one outbreak. A course is known at exposure, so it is booked at once and nobody is ever counted.
/// </summary>
internal sealed class DailyCounts(int days)
{
    private static readonly double[] Kernel = [1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0];

    private readonly int[] infections = new int[days];
    private readonly int[] infectiousChange = new int[days + 1];
    private readonly int[] hospitalChange = new int[days + 1];

    public double[] Infectious => Accumulated(infectiousChange);

    public double[] Hospitalised => Accumulated(hospitalChange);

    public void Book(int day, Course course)
    {
        infections[day]++;
        infectiousChange[Math.Min(days, day + course.Infectious)]++;
        infectiousChange[Math.Min(days, day + course.End)]--;
        hospitalChange[Math.Min(days, day + course.Admitted)]++;
        hospitalChange[Math.Min(days, day + course.End)]--;
    }

    /// <summary>
    /// R_eff as Covasim defines it: the infections per infectious agent and day, times the infectious period, smoothed.
    /// </summary>
    /// <param name="infectiousPeriod">The mean over the whole outbreak.</param>
    /// <param name="startupDays">
    /// The first days have too few agents to go by, so each takes the mean from itself to the last of them.
    /// </param>
    public double[] Reproduction(double infectiousPeriod, int startupDays)
    {
        var raw = Infectious
            .Select((infectious, day) => infectious > 0 ? infectiousPeriod * infections[day] / infectious : 0)
            .ToArray();
        var startup = Math.Min(startupDays, days);
        var settled = raw.Select((value, day) => day < startup ? raw[day..startup].Average() : value).ToArray();
        var reach = Kernel.Length / 2;
        double Smoothed(int day) => Kernel.Select((weight, i) => weight * settled[day + i - reach]).Sum();
        return [.. settled.Select((value, day) => day < reach || day >= days - reach ? value : Smoothed(day))];
    }

    private double[] Accumulated(int[] changes)
    {
        var totals = new double[days];
        for (int day = 0, total = 0; day < days; day++)
        {
            total += changes[day];
            totals[day] = total;
        }

        return totals;
    }
}
