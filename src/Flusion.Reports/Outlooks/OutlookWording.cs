using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Tells an outlook in plain sentences.</summary>
internal static class OutlookWording
{
    private const int MostNamed = 7;

    /// <summary>A briefing with what is expected, and where it is rising and falling.</summary>
    /// <param name="outlook">That of the main quantity.</param>
    /// <param name="terms">What the series are called.</param>
    public static Briefing BriefingOf(Outlook outlook, PageTerms terms)
    {
        var period = outlook.Quantity.Period;
        List<string> sentences = [Expectation(outlook), .. Sureness(outlook)];
        if (outlook.Dates[^1] > outlook.Date && outlook.Lead.Forecasts.TryGetValue(outlook.Dates[^1], out var last))
        {
            sentences.Add($"For {period.Name(outlook.Dates[^1])}, expect {Forecast(outlook.Quantity, last)}.");
        }

        return new Briefing(Headline(outlook, terms), [string.Join(' ', sentences)])
        {
            TrendsHeading = $"{Counted(outlook.Parts.Count, terms)}, by {period.Name(outlook.Date)}",
            Trends = outlook.Parts.Count > 1 ? TrendGroups(outlook) : [],
        };
    }

    /// <summary>A further quantity in one line.</summary>
    public static string Aside(Outlook outlook, PageTerms terms)
    {
        var lead = outlook.Lead;
        var forecast = Forecast(outlook.Quantity, lead.Forecasts[outlook.Date]);
        var headline = Headline(outlook, terms);
        return outlook.HasWhole
            ? $"{headline}. Expect {forecast} {outlook.Quantity.Period.During(outlook.Date)}."
            : $"{headline}.";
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

    public static string Words(this Trend trend) =>
        trend switch
        {
            Trend.VeryLikelyRising => "Very likely to rise",
            Trend.LikelyRising => "Likely to rise",
            Trend.Unclear => "No clear change",
            Trend.LikelyFalling => "Likely to fall",
            Trend.VeryLikelyFalling => "Very likely to fall",
            _ => "Newest value in doubt",
        };

    /// <summary>The class by which the style sheet knows a trend.</summary>
    public static string Style(this Trend trend) => JsonNamingPolicy.KebabCaseLower.ConvertName(trend.ToString());

    private static string Headline(Outlook outlook, PageTerms terms)
    {
        List<string> subjects = outlook.Quantity.IsNamed ? [outlook.Quantity.Name] : [];
        var place = outlook.Lead.Place.Name;
        if (outlook.HasWhole && !place.Equals(outlook.Quantity.Name, StringComparison.OrdinalIgnoreCase))
        {
            subjects.Add(place);
        }

        var trend = outlook.HasWhole ? outlook.Lead.Trend.Words().ToLowerInvariant() : Tally(outlook, terms);
        return (subjects.Count > 0 ? $"{string.Join(", ", subjects)}: {trend}" : trend).Capitalised();
    }

    private static string Tally(Outlook outlook, PageTerms terms)
    {
        var rising = outlook.Parts.Count(series => series.Trend is Trend.VeryLikelyRising or Trend.LikelyRising);
        var falling = outlook.Parts.Count(series => series.Trend is Trend.VeryLikelyFalling or Trend.LikelyFalling);
        var all = Counted(outlook.Parts.Count, terms);
        var every = outlook.Parts.Count == 2 ? $"both {terms.Places}" : $"all {all}";
        string Among(int count) => count == outlook.Parts.Count ? every : $"{count.Grouped()} of {all}";
        return (rising, falling) switch
        {
            (0, 0) => $"no clear change in any of {all}",
            (_, 0) => $"likely to rise in {Among(rising)}",
            (0, _) => $"likely to fall in {Among(falling)}",
            _ => $"likely to rise in {Among(rising)}, and to fall in {falling.Grouped()}",
        };
    }

    private static string Expectation(Outlook outlook)
    {
        var quantity = outlook.Quantity;
        var lead = outlook.Lead;
        var opening = outlook.HasWhole
            ? "Expect"
            : $"In {lead.Place.Name}, the {(quantity.IsCount ? "largest" : "highest")}, expect";
        var forecast = Forecast(quantity, lead.Forecasts[outlook.Date]);
        return $"{opening} {forecast} {quantity.Period.During(outlook.Date)}, against {Present(quantity, lead)}.";
    }

    /// <summary>The chance behind the headline, where that is about one series.</summary>
    private static IEnumerable<string> Sureness(Outlook outlook)
    {
        var lead = outlook.Lead;
        if (outlook.HasWhole && lead.Trend != Trend.InDoubt)
        {
            var direction = lead.ChanceOfRise >= lead.ChanceOfFall ? "rise" : "fall";
            var chance = Math.Max(lead.ChanceOfRise, lead.ChanceOfFall);
            yield return $"The chance of a {direction} is {(chance > 0.99 ? "over 99%" : chance.Text("0%"))}.";
        }
    }

    private static string Present(Quantity quantity, SeriesOutlook series)
    {
        var reported = quantity.Exact(series.Reported.Value);
        var when = quantity.Period.During(series.Reported.Date);
        if (series.Trend == Trend.InDoubt)
        {
            return $"a doubtful {reported} {when}";
        }

        var isRevised =
            series.Estimate is { } estimate && quantity.About(estimate) != quantity.About(series.Reported.Value);
        return isRevised
            ? $"an estimated {quantity.About(series.Level)} {when} ({reported} reported so far)"
            : $"{reported} {when}";
    }

    private static string Forecast(Quantity quantity, QuantilePrediction prediction)
    {
        string At(double level) => quantity.About(SeriesOutlook.QuantileOf(prediction, level));
        return $"about {At(0.5)} (95% range {At(0.025)} to {At(0.975)})";
    }

    private static IEnumerable<SeriesOutlook> StrongestFirst(IEnumerable<SeriesOutlook> group, Trend trend) =>
        trend switch
        {
            Trend.VeryLikelyRising or Trend.LikelyRising => group.OrderByDescending(series => series.DampedRatio),
            Trend.VeryLikelyFalling or Trend.LikelyFalling => group.OrderBy(series => series.DampedRatio),
            _ => group.OrderByDescending(series => series.Median),
        };

    private static NamedPlace NameOf(SeriesOutlook series) =>
        new(series.Place, series.Trend is Trend.Unclear or Trend.InDoubt ? null : series.ChangeText);

    private static string Counted(int count, PageTerms terms) => $"{count.Grouped()} {terms.Places}";
}
