using System.Globalization;

namespace Flusion.Reports;

/// <summary>Plain names for the columns of a training table. An unknown column keeps its own words.</summary>
internal static class FeatureNames
{
    private static readonly Dictionary<string, string> Fixed = new()
    {
        ["value"] = "level",
        ["season_week"] = "week of the season",
        ["step_ahead"] = "weeks ahead",
        ["log_population"] = "population",
        ["below_peak"] = "distance below the season's peak",
        ["since_peak"] = "weeks since the season's peak",
        ["above_trough"] = "distance above the season's low",
        ["burden"] = "the season's total so far",
        ["burden_ratio"] = "the season's total against the level",
    };

    /// <summary>"Change over 2 weeks, in the nation" for <c>nation_change_s2</c>.</summary>
    public static string Of(string column) => Describe(column.Split('_')).Capitalised();

    private static string Describe(string[] words)
    {
        if (Fixed.TryGetValue(string.Join('_', words), out var name))
        {
            return name;
        }

        var times = Array.IndexOf(words, "x");
        if (times > 0)
        {
            return $"{Describe(words[..times])} times {Describe(words[(times + 1)..])}";
        }

        return words switch
        {
            [.. var rest, var lag] when Weeks(lag, "lag") is { } weeks => $"{Describe(rest)}, {weeks} earlier",
            ["nation" or "region", "gap", .. var rest] => $"{Describe(rest)}, against the {words[0]}",
            ["nation" or "region", .. var rest] => $"{Describe(rest)}, in the {words[0]}",
            ["change", var span] when Weeks(span, "s") is { } weeks => $"change over {weeks}",
            ["mean", var window] when Weeks(window, "w") is { } weeks => $"mean of {weeks}",
            ["noise", var window] when Weeks(window, "w") is { } weeks => $"noise over {weeks}",
            ["taylor", var degree, var window, var term] when Weeks(window, "w") is { } weeks => Fit(
                degree,
                term,
                weeks
            ),
            ["target", "weeks", "from", .. var holiday] => $"forecast week's distance from {Titled(holiday)}",
            ["weeks", "from", .. var holiday] => $"weeks from {Titled(holiday)}",
            ["signal", .. var signal] => $"source is {string.Join('_', signal)}",
            ["place", .. var place] => $"place is {string.Join('_', place)}",
            _ => string.Join(' ', words),
        };
    }

    private static string Fit(string degree, string term, string weeks)
    {
        var measure = term switch
        {
            "c0" => "level",
            "c1" => "slope",
            "c2" => "curvature",
            _ => $"term {term[1..]}",
        };
        var curve = degree switch
        {
            "d1" => "line",
            "d2" => "parabola",
            _ => $"curve of degree {degree[1..]}",
        };
        return $"{measure} of a {weeks.TrimEnd('s').Replace(' ', '-')} {curve}";
    }

    /// <summary>"3 weeks" for a word such as "w3"; null if the word is not the prefix and a number.</summary>
    private static string? Weeks(string word, string prefix)
    {
        var digits = word.StartsWith(prefix, StringComparison.Ordinal) ? word[prefix.Length..] : "";
        var isNumber = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count);
        return isNumber ? Wording.Count(count, "week") : null;
    }

    private static string Titled(string[] words) =>
        CultureInfo.InvariantCulture.TextInfo.ToTitleCase(string.Join(' ', words));
}
