using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The places whose data end before the round's cut-off, in a line or two for each quantity.</summary>
internal sealed class LatePlaces
{
    /// <summary>A place that has been silent for longer is no news.</summary>
    private const int MostWeeksOfNews = 12;

    private const int MostNamed = 15;

    private readonly string subject;
    private readonly ReportPeriod period;
    private readonly List<Late> forecastAnyway = [];
    private readonly List<Late> leftOut = [];
    private readonly List<Late> longSilent = [];

    public LatePlaces(Outlook outlook, Signal known, Snapshot snapshot)
    {
        subject = outlook.Quantity.Name.Capitalised();
        period = outlook.Quantity.Period;
        var cutoff = snapshot.Round.Cutoff;
        var forecast = outlook.Series.Select(series => series.Place.Code).ToHashSet();
        foreach (var (code, series) in known.Series)
        {
            var late = new Late(snapshot.Geography[code].Name, series.DateAt(series.LastObservedIndex));
            if (late.Newest >= cutoff)
            {
                continue;
            }

            if (forecast.Contains(code))
            {
                forecastAnyway.Add(late);
            }
            else
            {
                (late.Newest < cutoff.AddDays(-7 * MostWeeksOfNews) ? longSilent : leftOut).Add(late);
            }
        }
    }

    /// <summary>Whether a warning of the run tells of a signal's late places, one line for each last date.</summary>
    public static bool IsToldBy(string warning, string signal) =>
        warning.StartsWith($"{signal} ends on ", StringComparison.Ordinal);

    public IEnumerable<Concern> Concerns()
    {
        if (leftOut.Count > 0)
        {
            yield return new Concern($"{subject}: no forecast for {ByDate(leftOut)}.");
        }

        if (forecastAnyway.Count > 0)
        {
            yield return new Concern($"{subject}: forecast from older data for {ByDate(forecastAnyway)}.");
        }
    }

    /// <summary>A sentence on the places that stopped reporting long ago, if there are any.</summary>
    public IEnumerable<string> Background()
    {
        if (longSilent.Count > 0)
        {
            var names = Wording.List(longSilent.Select(late => late.Name), MostNamed);
            yield return $"{subject}: no forecast for {names}, "
                + $"which have not reported for more than {MostWeeksOfNews.Text()} weeks.";
        }
    }

    private string ByDate(List<Late> places)
    {
        var parts = new List<string>();
        foreach (
            var sameDate in places.GroupBy(late => late.Newest, late => late.Name).OrderByDescending(each => each.Key)
        )
        {
            parts.Add($"{Wording.List(sameDate, MostNamed)} (last report {period.Brief(sameDate.Key)})");
        }

        return string.Join("; ", parts);
    }

    private sealed record Late(string Name, DateOnly Newest);
}
