using Flusion.Models.Doubts;
using Flusion.Pipeline.Review;
using Flusion.Reports;
using Quantity = Flusion.Reports.Quantity;

namespace Flusion.Pipeline.Reporting;

/// <summary>Doubtful values as a page shows them: marks for the charts, and sentences for the first screen.</summary>
internal static class DoubtReporting
{
    /// <summary>Further cases of a quantity share one line, which still names their places.</summary>
    private const int MostToldInFull = 5;

    private const int MostNamedInOneLine = 40;
    private const int MostValuesListed = 4;

    /// <summary>Adds a table's doubtful values to its page, in place of the warnings that tell of them.</summary>
    /// <param name="table">The page so far.</param>
    /// <param name="cases">Dated as the table's periods are.</param>
    public static TableReport AddTo(TableReport table, IEnumerable<DoubtCase> cases)
    {
        var all = cases.ToList();
        if (all.Count == 0)
        {
            return table;
        }

        var geography = new Geography(table.Series.Select(series => series.Place));
        var quantity = new Quantity("", table.ValueName, table.Unit, table.Period);
        return table with
        {
            Doubts = MarksOf(all),
            DoubtConcerns = ConcernsOf(all, quantity, geography, subject: null),
            Notes = [.. table.Notes, .. OlderOnes(all, quantity, geography)],
            Warnings = [.. table.Warnings.Except(DoubtWarnings.Of(all, geography))],
        };
    }

    public static ILookup<LocationCode, DoubtMark> MarksOf(IEnumerable<DoubtCase> cases) =>
        cases
            .SelectMany(doubt => doubt.Values, (doubt, value) => (doubt.Place, Mark: MarkOf(value)))
            .ToLookup(entry => entry.Place, entry => entry.Mark);

    /// <summary>The recent cases of one quantity, worst first.</summary>
    /// <param name="cases">Old ones are passed over.</param>
    /// <param name="quantity">Says how values and dates are written.</param>
    /// <param name="geography">Names the places.</param>
    /// <param name="subject">The quantity's name, where the reader could take it for another.</param>
    public static List<Concern> ConcernsOf(
        IEnumerable<DoubtCase> cases,
        Quantity quantity,
        Geography geography,
        string? subject
    )
    {
        var recent = cases.Where(doubt => doubt.IsRecent).OrderByDescending(doubt => doubt.Severity).ToList();
        var about = subject is null ? "" : $" ({subject})";
        var inFull = recent.Count == MostToldInFull + 1 ? recent.Count : MostToldInFull;
        var concerns = new List<Concern>();
        foreach (var doubt in recent.Take(inFull))
        {
            var text = $"reported {Finding(doubt, quantity)}{about}, {Symptom(doubt)}. {Outcome(doubt, quantity)}";
            var advice = Concern.OfWarning(DoubtWarnings.Of([doubt], geography)[0]).Advice;
            concerns.Add(new Concern(text) { Places = [geography[doubt.Place]], Advice = advice });
        }

        var rest = recent.Skip(inFull).Select(doubt => geography[doubt.Place]).Distinct().ToList();
        if (rest.Count > 0)
        {
            var unnamed = rest.Count - MostNamedInOneLine;
            var others = unnamed > 0 ? $", as are those of {unnamed.Text()} more" : "";
            var text = $"recent values{about} are in doubt too{others}. Their charts mark them.";
            concerns.Add(new Concern(text) { Places = [.. rest.Take(MostNamedInOneLine)] });
        }

        return concerns;
    }

    /// <summary>A sentence on the older values that were kept from the model, if there are any.</summary>
    public static IEnumerable<string> OlderOnes(IEnumerable<DoubtCase> cases, Quantity quantity, Geography geography)
    {
        var older = cases.Where(doubt => !doubt.IsRecent && doubt.IsReplaced).ToList();
        if (older.Count > 0)
        {
            var count = Wording.Count(older.Sum(doubt => doubt.Values.Count), "older value");
            var names = Wording.List(older.Select(doubt => geography[doubt.Place].Name).Distinct(), MostNamedInOneLine);
            yield return $"{quantity.Name}: the forecast does not learn from {count} of {names}, "
                + "since reporting errors are likely.";
        }
    }

    private static DoubtMark MarkOf(DoubtfulValue value) => new(value.Date, value.Reported, value.Likely, value.Used);

    private static string Finding(DoubtCase doubt, Quantity quantity)
    {
        var values = ListOf(doubt.Values.Select(value => quantity.Exact(value.Reported)));

        // A brief date has no year, which the start of a long run needs.
        const int HalfYearDays = 182;
        var start = doubt.Values[0].Date;
        var isLong = doubt.Values[^1].Date.DayNumber - start.DayNumber > HalfYearDays;
        var first = isLong ? start.InWords() : quantity.Period.Brief(start);
        var last = quantity.Period.Brief(doubt.Values[^1].Date);
        return first == last ? $"{values} for {last}" : $"{values} for {first} to {last}";
    }

    private static string Symptom(DoubtCase doubt) =>
        doubt.Kind switch
        {
            DoubtKind.Dip when doubt.Values[^1].Reported > doubt.Values[^1].Likely / 2 => "which looks incomplete",
            DoubtKind.Dip => "far below its recent level",
            DoubtKind.Spike => "far above its recent level",
            DoubtKind.Zeros => "which seems to mean that no report came",
            DoubtKind.Stuck => "which repeats the value before",
            DoubtKind.Total => "a total with a doubtful or missing part",
            _ => "which is implausible",
        };

    private static string Outcome(DoubtCase doubt, Quantity quantity)
    {
        var chance = $"{Math.Min(0.99, doubt.Probability).Text("0%")} chance of an error";
        if (!doubt.IsReplaced)
        {
            return $"The forecast takes this as reported ({chance}).";
        }

        var used = doubt.Values.Select(value => value.Used).OfType<double>().Select(quantity.About).ToList();
        return used.Count == 0
            ? $"The forecast treats this as missing ({chance})."
            : $"The forecast uses {ListOf(used)} instead ({chance}).";
    }

    private static string ListOf(IEnumerable<string> values)
    {
        var texts = values.ToList();
        if (texts.Distinct().Count() == 1)
        {
            return texts[0];
        }

        return texts.Count <= MostValuesListed ? Wording.List(texts) : $"values from {texts[0]} to {texts[^1]}";
    }
}
