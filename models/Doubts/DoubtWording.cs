namespace Flusion.Models.Doubts;

/// <summary>Tells a case of doubtful values in plain sentences.</summary>
internal static class DoubtWording
{
    private const int MostValuesListed = 4;

    /// <summary>The place, what it reported, why that is doubted, and what the forecast used.</summary>
    public static string Describe(this DoubtCase doubt, Geography geography)
    {
        var reported = ListOf(doubt.Values.Select(value => value.Reported));
        return $"{geography.Describe(doubt.Place)} reports {reported} in {doubt.Signal} for {DatesOf(doubt)}, "
            + $"{SymptomOf(doubt)}. {OutcomeOf(doubt)}";
    }

    /// <summary>A value with no more digits than a reader needs.</summary>
    public static string Shown(double value) =>
        value switch
        {
            >= 100 => value.Text("0"),
            >= 1 => value.Text("0.##"),
            _ => value.Text("0.#####"),
        };

    private static string DatesOf(DoubtCase doubt) =>
        doubt.Values.Count == 1
            ? doubt.Values[0].Date.Iso()
            : $"{doubt.Values[0].Date.Iso()} to {doubt.Values[^1].Date.Iso()}";

    private static string SymptomOf(DoubtCase doubt) =>
        doubt.Kind switch
        {
            DoubtKind.Dip when doubt.Values[^1].Reported > doubt.Values[^1].Likely / 2 => "which looks incomplete",
            DoubtKind.Dip => "far below its recent level",
            DoubtKind.Spike => "far above its recent level",
            DoubtKind.Zeros => "and seems not to report",
            DoubtKind.Stuck => "which repeats the value before",
            _ => "a total with a doubtful or missing part",
        };

    private static string OutcomeOf(DoubtCase doubt)
    {
        var percent = Math.Min(99, Math.Round(100 * doubt.Probability)).Text();
        var chance = $"The chance of a reporting error is {percent}%";
        if (!doubt.IsReplaced)
        {
            var likely = ListOf(doubt.Values.Select(value => value.Likely));
            return $"{chance}, and the truth would then be about {likely}. The forecast uses what was reported.";
        }

        var used = doubt.Values.Select(value => value.Used).OfType<double>().ToList();
        return used.Count == 0
            ? $"{chance}. The forecast treats this as missing."
            : $"{chance}. The forecast uses {ListOf(used)} instead.";
    }

    private static string ListOf(IEnumerable<double> values)
    {
        var texts = values.Select(Shown).ToList();
        if (texts.Distinct().Count() == 1)
        {
            return texts[0];
        }

        return texts.Count <= MostValuesListed ? string.Join(", ", texts) : $"{texts[0]}, {texts[1]}, ..., {texts[^1]}";
    }
}
