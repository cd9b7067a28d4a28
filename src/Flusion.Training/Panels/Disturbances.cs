namespace Flusion.Training.Panels;

/// <summary>
/// What moves a surveillance series beside the disease itself. Each method changes the curves in place.
/// </summary>
internal static class Disturbances
{
    /// <summary>Testing and severity drift, so that waves grow or shrink over the years.</summary>
    public static void AddTrend(double[][] curves, Random random)
    {
        var logFactors = random.SmoothWander(curves[0].Length, random.LogBetween(0.1, 0.7), 0.995, 0.95);
        var slope = random.Gaussian(0.3) / PanelFrame.WeeksPerYear;
        for (var week = 0; week < logFactors.Length; week++)
        {
            logFactors[week] += slope * week;
        }

        Curves.Multiply(curves, logFactors);
    }

    /// <summary>A year or two in which the disease hardly circulates, as during a pandemic of another.</summary>
    public static void AddLull(double[][] curves, Random random)
    {
        var logFactors = new double[curves[0].Length];
        var middle = random.Between(-30, 0.6 * logFactors.Length);
        var reach = random.Between(25, 55);
        var depth = random.Between(1, 4);
        for (var week = 0; week < logFactors.Length; week++)
        {
            logFactors[week] = -depth / (1 + Math.Exp((Math.Abs(week - middle) - reach) / 4));
        }

        Curves.Multiply(curves, logFactors);
    }

    /// <summary>Large years come every two to five, as susceptible children build up in between.</summary>
    public static void AddCycleOfYears(double[][] curves, Random random)
    {
        var weeks = PanelFrame.WeeksPerYear * (random.Chance(0.5) ? 2 : random.Between(2.5, 5));
        var amplitude = random.LogBetween(0.3, 1.5);
        var phases = random.SmoothWander(curves[0].Length, random.LogBetween(0.1, 1), 0.997, 0.95);
        var start = random.Between(0, Math.Tau);
        Curves.Multiply(
            curves,
            [.. phases.Select((phase, week) => amplitude * Math.Cos(start + phase + (Math.Tau * week / weeks)))]
        );
    }

    /// <summary>Reporting sites join or leave, or a case definition changes, which moves the level for good.</summary>
    public static void AddLevelShifts(double[][] curves, Random random)
    {
        var spread = random.LogBetween(0.3, 2);
        var stepsBetween = random.LogBetween(25, 200);
        var groups = random.Chance(0.4) ? [curves] : curves.Chunk(1);
        foreach (var group in groups)
        {
            var logFactors = new double[curves[0].Length];
            for (var step = 1; step < logFactors.Length; step++)
            {
                logFactors[step] = random.Chance(1 / stepsBetween) ? random.Gaussian(spread) : logFactors[step - 1];
            }

            Curves.Multiply(group, logFactors);
        }
    }

    /// <summary>Around Christmas fewer people see a doctor, or else a larger share of those who do are ill.</summary>
    public static void AddChristmas(double[][] curves, DateOnly firstWeekEnd, Random random)
    {
        var usualEffect = random.Chance(0.75) ? -random.Between(0.1, 0.7) : random.Between(0.05, 0.3);
        var lastDay = random.Between(6, 13);
        var holidayShares = new double[curves[0].Length];
        for (var week = 0; week < holidayShares.Length; week++)
        {
            var daysAfter = Math.IEEERemainder(firstWeekEnd.AddDays(7 * week).DayOfYear - 359, 365.25);
            holidayShares[week] = Math.Max(0, Math.Min(daysAfter, lastDay) - Math.Max(daysAfter - 7, -3)) / 7;
        }

        foreach (var curve in curves)
        {
            var effect = usualEffect * (1 + random.Gaussian(0.5));
            for (var week = 0; week < curve.Length; week++)
            {
                curve[week] *=
                    holidayShares[week] > 0 ? Math.Exp(effect * holidayShares[week] * (1 + random.Gaussian(0.25))) : 1;
            }
        }
    }

    /// <summary>Short dips that come back in the same weeks of every year, as school holidays do.</summary>
    public static void AddYearlyDips(double[][] curves, Random random)
    {
        var logFactors = new double[curves[0].Length];
        for (var dips = random.Next(1, 5); dips > 0; dips--)
        {
            var depth = random.LogBetween(0.06, 0.35);
            for (
                var week = random.Between(0, PanelFrame.WeeksPerYear);
                week < logFactors.Length;
                week += PanelFrame.WeeksPerYear
            )
            {
                logFactors[(int)week] -= depth;
            }
        }

        Curves.Multiply(curves, logFactors);
    }

    /// <summary>
    /// Each place gets a ragged pattern that repeats every year, as its terms and holidays would give it.
    /// </summary>
    public static void AddYearlyPattern(double[][] curves, Random random)
    {
        const int Weeks = 53;
        var deviation = random.LogBetween(0.06, 0.3);
        var memory = random.Between(0.5, 0.9);
        var shared = random.Wander(Weeks, deviation * random.Between(0.4, 1.2), memory);
        foreach (var curve in curves)
        {
            var own = random.Wander(Weeks, deviation * 0.7, memory);
            for (var week = 0; week < curve.Length; week++)
            {
                var weekOfYear = (int)(week % PanelFrame.WeeksPerYear);
                curve[week] *= Math.Exp(shared[weekOfYear] + own[weekOfYear]);
            }
        }
    }

    /// <summary>In daily curves, each day of the week has its own level, and weekends often have few reports or none.</summary>
    public static void AddWeekdays(double[][] curves, Random random)
    {
        var spread = random.LogBetween(0.02, 0.25);
        var weekend = random.Chance(0.6) ? random.LogBetween(0.1, 6) : 0;
        var lowDays = random.Chance(0.85) ? 2 : random.Next(1, 7);
        var effects = Enumerable
            .Range(0, 7)
            .Select(day => random.Gaussian(spread) - (day < lowDays ? weekend : 0))
            .ToArray();
        var firstDay = random.Next(7);
        Curves.Multiply(curves, [.. Enumerable.Range(firstDay, curves[0].Length).Select(day => effects[day % 7])]);
    }
}
