namespace Flusion.Models.Delays;

/// <summary>
/// A backlog is many old cases that are reported at once, as when a laboratory is first connected. It says nothing of
/// how late the next cases will be.
/// </summary>
internal static class Backlogs
{
    // A period's reports are a backlog if their delays add up to this many times those of any period nearby.
    private const double TimesUsual = 5;
    private const int NearbyPeriods = 4;

    // Fewer cases may be late together by chance.
    private const int FewestCases = 30;

    /// <summary>
    /// The triangle with the late reports of each backlog cut down to those of the periods around it.
    /// </summary>
    public static ReportingTriangle Without(ReportingTriangle triangle)
    {
        var counts = triangle.Counts;
        var reportPeriods = counts[0].Length;
        var delaySums = new double[reportPeriods];
        var lateCases = new double[reportPeriods];
        foreach (var (period, byDelay) in counts.Index())
        {
            for (var delay = 1; delay < byDelay.Length; delay++)
            {
                delaySums[period + delay] += delay * byDelay[delay];
                lateCases[period + delay] += byDelay[delay];
            }
        }

        double[][] usual = [.. counts.Select(byDelay => byDelay.ToArray())];
        for (var reported = NearbyPeriods + 1; reported < reportPeriods; reported++)
        {
            var nearby = Enumerable
                .Range(reported - NearbyPeriods, (2 * NearbyPeriods) + 1)
                .Where(other => other != reported && other < reportPeriods)
                .ToList();

            // Reports that come in weekly or monthly batches are no backlog, so no other period may come near.
            var others = delaySums.Where((_, other) => other != reported);
            var isBacklog =
                delaySums[reported] > TimesUsual * nearby.Max(other => delaySums[other])
                && delaySums[reported] > 2 * others.Max();
            if (!isBacklog || lateCases[reported] < FewestCases)
            {
                continue;
            }

            for (var period = 0; period < Math.Min(reported, counts.Length); period++)
            {
                var delay = reported - period;
                var alike = nearby.Select(other => other - delay).Where(other => other >= 0 && other < counts.Length);
                usual[period][delay] = Math.Min(
                    counts[period][delay],
                    alike.Select(other => counts[other][delay]).DefaultIfEmpty().Average()
                );
            }
        }

        return new ReportingTriangle(usual);
    }
}
