using Flusion.Models.Doubts;
using Flusion.Reports;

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
        var (told, warnings) = TakeFrom(table.Warnings, all, geography);
        return table with
        {
            Doubts = MarksOf(all),
            DoubtConcerns = ConcernsOf(all, quantity, geography, told, subject: null),
            Warnings = warnings,
        };
    }

    public static ILookup<LocationCode, DoubtMark> MarksOf(IEnumerable<DoubtCase> cases) =>
        cases
            .SelectMany(doubt => doubt.Values, (doubt, value) => (doubt.Place, Mark: MarkOf(value)))
            .ToLookup(entry => entry.Place, entry => entry.Mark);

    /// <summary>Splits warnings into the advice that goes with each recent case, and those about other things.</summary>
    public static (Dictionary<DoubtCase, string?> Advice, List<string> Others) TakeFrom(
        IEnumerable<string> warnings,
        IEnumerable<DoubtCase> cases,
        Geography geography
    )
    {
        var advice = new Dictionary<DoubtCase, string?>();
        var others = warnings.ToList();
        foreach (var doubt in cases.Where(doubt => doubt.IsRecent))
        {
            var sentence = doubt.Describe(geography);
            var position = others.FindIndex(warning => warning.Contains(sentence, StringComparison.Ordinal));
            if (position >= 0)
            {
                advice[doubt] = Concern.OfWarning(others[position]).Advice;
                others.RemoveAt(position);
            }
        }

        return (advice, others);
    }

    /// <summary>The recent cases of one quantity, worst first.</summary>
    /// <param name="cases">Old ones are passed over.</param>
    /// <param name="quantity">Says how values and dates are written.</param>
    /// <param name="geography">Names the places.</param>
    /// <param name="advice">How to overrule a case.</param>
    /// <param name="subject">The quantity's name, where the reader could take it for another.</param>
    public static List<Concern> ConcernsOf(
        IEnumerable<DoubtCase> cases,
        Quantity quantity,
        Geography geography,
        IReadOnlyDictionary<DoubtCase, string?> advice,
        string? subject
    )
    {
        var recent = cases.Where(doubt => doubt.IsRecent).OrderByDescending(doubt => doubt.Severity).ToList();
        var about = subject is null ? "" : $" ({subject})";
        var inFull = recent.Count == MostToldInFull + 1 ? recent.Count : MostToldInFull;
        var concerns = new List<Concern>();
        foreach (var doubt in recent.Take(inFull))
        {
            var text = $"reported {Finding(doubt, quantity)}{about}, {Symptom(doubt.Kind)}. {Outcome(doubt, quantity)}";
            concerns.Add(
                new Concern(text) { Places = [geography[doubt.Place]], Advice = advice.GetValueOrDefault(doubt) }
            );
        }

        var rest = recent.Skip(inFull).Select(doubt => geography[doubt.Place]).Distinct().ToList();
        if (rest.Count > 0)
        {
            var unnamed =
                rest.Count > MostNamedInOneLine ? $", as in {(rest.Count - MostNamedInOneLine).Text()} more" : "";
            var text = $"recent values{about} are in doubt too{unnamed}. Their charts mark them.";
            concerns.Add(new Concern(text) { Places = [.. rest.Take(MostNamedInOneLine)] });
        }

        return concerns;
    }

    private static DoubtMark MarkOf(DoubtfulValue value) => new(value.Date, value.Reported, value.Likely, value.Used);

    private static string Finding(DoubtCase doubt, Quantity quantity)
    {
        var values = ListOf(doubt.Values.Select(value => quantity.Exact(value.Reported)));
        var first = quantity.Period.Brief(doubt.Values[0].Date);
        var last = quantity.Period.Brief(doubt.Values[^1].Date);
        return first == last ? $"{values} for {last}" : $"{values} for {first} to {last}";
    }

    private static string Symptom(DoubtKind kind) =>
        kind switch
        {
            DoubtKind.Dip => "far below its recent level",
            DoubtKind.Spike => "far above its recent level",
            DoubtKind.Zeros => "which seems to mean that no report came",
            DoubtKind.Stuck => "which repeats the value before",
            DoubtKind.Total => "a total that includes a doubtful value",
            _ => "which is implausible",
        };

    private static string Outcome(DoubtCase doubt, Quantity quantity)
    {
        var chance = $"{Math.Min(0.99, doubt.Probability).Text("0%")} chance of an error";
        if (!doubt.Values.Any(value => value.IsReplaced))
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
