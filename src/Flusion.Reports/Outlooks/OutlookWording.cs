using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Tells an outlook in plain sentences.</summary>
internal static class OutlookWording
{
    private const int MostNamed = 7;

    /// <summary>No forecast is certain, however far out its quantiles lie.</summary>
    private const double HighestChanceTold = 0.99;

    /// <summary>A briefing with what is expected, and where it is rising and falling.</summary>
    /// <param name="outlooks">That of the main quantity, and then any others, which get a line each.</param>
    /// <param name="terms">What the series are called.</param>
    public static Briefing BriefingOf(IReadOnlyList<Outlook> outlooks, PageTerms terms)
    {
        var outlook = outlooks[0];
        List<Message> sentences = [Expectation(outlook), .. Sureness(outlook), .. FurtherAhead(outlook)];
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
            var named = StrongestFirst(group, group.Key).Take(count).Select(NameOf);
            groups.Add(new TrendGroup(group.Key, group.Count(), [.. named]));
        }

        return groups;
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
            var likelier = Math.Max(lead.ChanceOfRise, lead.ChanceOfFall);
            var chance =
                likelier > HighestChanceTold
                    ? new Message("outlook-chance-over", ("chance", HighestChanceTold))
                    : new Message("outlook-chance", ("chance", likelier));
            yield return lead.ChanceOfRise >= lead.ChanceOfFall
                ? new Message("outlook-chance-of-rise", ("chance", chance))
                : new Message("outlook-chance-of-fall", ("chance", chance));
        }
    }

    private static IEnumerable<Message> FurtherAhead(Outlook outlook)
    {
        var last = outlook.Lead.Forecasts.Keys.Max();
        if (last > outlook.Date)
        {
            yield return new Message("outlook-last", ForecastFor(outlook, last));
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
        Figure At(double level) =>
            outlook.Quantity.About(SeriesOutlook.QuantileOf(outlook.Lead.Forecasts[date], level));
        var forecast = new Message("outlook-forecast", ("median", At(0.5)), ("lower", At(0.025)), ("upper", At(0.975)));
        return [("forecast", forecast), ("when", outlook.Quantity.Period.During(date))];
    }

    private static IEnumerable<SeriesOutlook> StrongestFirst(IEnumerable<SeriesOutlook> group, Trend trend) =>
        trend switch
        {
            Trend.VeryLikelyRising or Trend.LikelyRising => group.OrderByDescending(series => series.DampedRatio),
            Trend.VeryLikelyFalling or Trend.LikelyFalling => group.OrderBy(series => series.DampedRatio),
            _ => group.OrderByDescending(series => series.Median),
        };

    private static NamedPlace NameOf(SeriesOutlook series) =>
        new(series.Place, series.Trend is Trend.Unclear or Trend.InDoubt ? null : series.Change);
}
