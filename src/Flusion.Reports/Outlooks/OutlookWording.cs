using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Tells an outlook in plain sentences.</summary>
internal static class OutlookWording
{
    private const int MostNamed = 7;

    /// <summary>A date that lies further from the data than this is written with its year.</summary>
    private const int MostDaysWithoutYear = 120;

    /// <summary>A median is called the highest if it exceeds both ends of the forecast by this factor.</summary>
    private const double LeastRiseToHighest = 1.2;

    /// <summary>A briefing with what is expected, and where it is rising and falling.</summary>
    /// <param name="outlooks">That of the main quantity, and then any others, which get a line each.</param>
    /// <param name="terms">What the series are called.</param>
    /// <param name="further">Sentences that end the first paragraph.</param>
    public static Briefing BriefingOf(
        IReadOnlyList<Outlook> outlooks,
        PageTerms terms,
        params IEnumerable<Message> further
    )
    {
        var outlook = outlooks[0];
        List<Message> sentences =
        [
            Expectation(outlook),
            .. SameWeekday(outlook),
            .. Sureness(outlook),
            .. FurtherAhead(outlook),
            .. further,
        ];
        var asides = outlooks.Skip(1).Select(other => Aside(other, terms));
        return new Briefing(Headline(outlook, terms), [sentences, .. asides])
        {
            TrendsHeading = new Message(
                "outlook-trends",
                ("count", outlook.Parts.Count),
                ("series", terms.Plural),
                ("when", outlook.Quantity.Period.During(outlook.Date))
            ),
            Trends = outlook.Parts.Count > 1 ? TrendGroups(outlook) : [],
        };
    }

    /// <summary>The series by trend, from rising to falling.</summary>
    public static List<TrendGroup> TrendGroups(Outlook outlook)
    {
        var groups = new List<TrendGroup>();
        foreach (var group in outlook.Parts.GroupBy(series => series.Trend).OrderBy(group => group.Key))
        {
            // "And 1 more" would be as long as the name.
            var count = group.Count() == MostNamed + 1 ? MostNamed + 1 : MostNamed;
            var named = Strongest(group, group.Key, count).Select(NameOf);
            groups.Add(new TrendGroup(group.Key, group.Count(), [.. named]));
        }

        return groups;
    }

    /// <summary>"about 120 (95% range 80 to 190)".</summary>
    public static Message Range(Quantity quantity, QuantilePrediction prediction)
    {
        Figure At(double level) => quantity.About(SeriesOutlook.QuantileOf(prediction, level));
        return new Message("outlook-forecast", ("median", At(0.5)), ("lower", At(0.025)), ("upper", At(0.975)));
    }

    public static Message Words(this Trend trend) => new("outlook-trend", ("trend", trend));

    /// <summary>The class by which the style sheet knows a trend.</summary>
    public static string Style(this Trend trend) => JsonNamingPolicy.KebabCaseLower.ConvertName(trend.ToString());

    private static List<Message> Aside(Outlook outlook, PageTerms terms)
    {
        var headline = new Message("page-sentence", ("text", Headline(outlook, terms)));
        return outlook.HasWhole ? [headline, Expectation(outlook)] : [headline];
    }

    private static Message Headline(Outlook outlook, PageTerms terms)
    {
        List<string> subjects = outlook.Target.IsNamed ? [outlook.Quantity.Name] : [];
        var place = outlook.Lead.Place.Name;
        if (outlook.HasWhole && !place.Equals(outlook.Quantity.Name, StringComparison.OrdinalIgnoreCase))
        {
            subjects.Add(place);
        }

        var trend = outlook.HasWhole ? outlook.Lead.Trend.Words() : Tally(outlook, terms);
        return subjects.Count > 0
            ? new Message("outlook-headline", ("subject", string.Join(", ", subjects)), ("trend", trend))
            : trend;
    }

    private static Message Tally(Outlook outlook, PageTerms terms)
    {
        var count = outlook.Parts.Count;
        var rising = outlook.Parts.Count(series => series.Trend is Trend.VeryLikelyRising or Trend.LikelyRising);
        var falling = outlook.Parts.Count(series => series.Trend is Trend.VeryLikelyFalling or Trend.LikelyFalling);
        (string, object?)[] all = [("count", count), ("series", terms.Plural)];
        return (rising, falling) switch
        {
            (0, 0) => new Message("outlook-none", all),
            (_, 0) when rising == count => new Message("outlook-all-rising", all),
            (0, _) when falling == count => new Message("outlook-all-falling", all),
            (_, 0) => new Message("outlook-some-rising", [.. all, ("rising", rising)]),
            (0, _) => new Message("outlook-some-falling", [.. all, ("falling", falling)]),
            _ => new Message("outlook-mixed", [.. all, ("rising", rising), ("falling", falling)]),
        };
    }

    private static Message Expectation(Outlook outlook)
    {
        var lead = outlook.Lead;
        (string, object?)[] expected = [.. ForecastFor(outlook, outlook.Date), ("present", Present(outlook))];
        if (outlook.HasWhole)
        {
            return new Message("outlook-expect", expected);
        }

        return outlook.Quantity.IsCount
            ? new Message("outlook-expect-largest", [.. expected, ("place", lead.Place)])
            : new Message("outlook-expect-highest", [.. expected, ("place", lead.Place)]);
    }

    /// <summary>The chance behind the headline, where that is about one series.</summary>
    private static IEnumerable<Message> Sureness(Outlook outlook)
    {
        var lead = outlook.Lead;
        if (outlook.HasWhole && lead.Trend != Trend.InDoubt)
        {
            var chance = Chances.InWords(Math.Max(lead.ChanceOfRise, lead.ChanceOfFall));
            yield return lead.ChanceOfRise >= lead.ChanceOfFall
                ? new Message("outlook-chance-of-rise", ("chance", chance))
                : new Message("outlook-chance-of-fall", ("chance", chance));
            if (lead.Trend == Trend.Slight)
            {
                yield return new Message("outlook-too-small");
            }
        }
    }

    /// <summary>Says why a day is not compared with the newest one.</summary>
    private static IEnumerable<Message> SameWeekday(Outlook outlook)
    {
        var (date, value) = outlook.Lead.Newest;
        if (date != outlook.Lead.Reported.Date)
        {
            var when = outlook.Quantity.Period.During(date);
            yield return new Message("outlook-same-weekday", ("newest", outlook.Quantity.Exact(value)), ("when", when));
        }
    }

    /// <summary>The highest median, if it stands out between the ends, and the last one.</summary>
    private static IEnumerable<Message> FurtherAhead(Outlook outlook)
    {
        var lead = outlook.Lead;
        double MedianAt(DateOnly date) => SeriesOutlook.QuantileOf(lead.Forecasts[date], 0.5);
        var dates = outlook.Dates.Where(lead.Forecasts.ContainsKey).ToList();
        var highest = dates.MaxBy(MedianAt);
        var ends = Math.Max(Math.Max(lead.Level, lead.Median), MedianAt(dates[^1]));

        // The highest of daily medians would only name the busiest day of the week.
        var isWorthTelling = outlook.Quantity.Period != Period.Day && !outlook.IsPeakTold;
        if (isWorthTelling && highest > outlook.Date && MedianAt(highest) > LeastRiseToHighest * ends)
        {
            yield return new Message("outlook-highest", ForecastFor(outlook, highest));
        }

        if (dates[^1] > outlook.Date)
        {
            yield return new Message("outlook-last", ForecastFor(outlook, dates[^1]));
        }
    }

    private static Message Present(Outlook outlook)
    {
        var quantity = outlook.Quantity;
        var series = outlook.Lead;
        var (date, value) = series.Reported;
        (string, object?)[] reported = [("reported", quantity.Exact(value)), ("when", quantity.Period.During(date))];
        if (series.Trend == Trend.InDoubt)
        {
            return new Message("outlook-present-doubted", reported);
        }

        var estimate = quantity.About(series.Level);
        return estimate.ToString() == quantity.About(value).ToString()
            ? new Message("outlook-present", reported)
            : new Message("outlook-present-estimated", [.. reported, ("estimate", estimate)]);
    }

    private static (string, object?)[] ForecastFor(Outlook outlook, DateOnly date)
    {
        var forecast = Range(outlook.Quantity, outlook.Lead.Forecasts[date]);
        var isFar = date.DayNumber - outlook.Lead.Newest.Date.DayNumber > MostDaysWithoutYear;
        return [("forecast", forecast), ("when", outlook.Quantity.Period.During(date, withYear: isFar))];
    }

    /// <summary>Those whose change stands out most from chance, in the order of the changes that are shown.</summary>
    private static IEnumerable<SeriesOutlook> Strongest(IEnumerable<SeriesOutlook> group, Trend trend, int count)
    {
        var sign = trend switch
        {
            Trend.VeryLikelyRising or Trend.LikelyRising => 1,
            Trend.VeryLikelyFalling or Trend.LikelyFalling => -1,
            _ => 0,
        };
        if (sign == 0)
        {
            return group.OrderByDescending(series => series.Median).Take(count);
        }

        return group
            .OrderByDescending(series => sign * series.DampedRatio)
            .Take(count)
            .OrderBy(series => series.IsSmall)
            .ThenByDescending(series =>
                sign * (series.IsSmall ? series.Median - series.Level : series.Median / series.Level)
            );
    }

    private static NamedPlace NameOf(SeriesOutlook series) =>
        new(series.Place, series.Trend is Trend.Unclear or Trend.InDoubt ? null : series.Change);
}
