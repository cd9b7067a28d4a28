namespace Flusion.Models.Doubts;

/// <summary>Tells the user of one signal's doubtful values, in the terminal and in the report.</summary>
/// <param name="quantity">Says how values are written.</param>
/// <param name="geography">Names the places.</param>
internal sealed class DoubtWording(Quantity quantity, Geography geography)
{
    /// <summary>Further recent cases share one message, which still names their places.</summary>
    private const int MostDescribed = 5;

    private const int MostValuesListed = 4;

    /// <summary>No report is certain to be wrong.</summary>
    private const double HighestChanceTold = 0.99;

    /// <summary>Whether to say how a configuration masks a value that the forecast took as reported.</summary>
    public bool OffersMasks { get; init; }

    /// <summary>A value with no more digits than a reader needs.</summary>
    public static string Shown(double value) =>
        value switch
        {
            >= 100 => value.Text("0"),
            >= 1 => value.Text("0.##"),
            _ => value.Text("0.#####"),
        };

    /// <summary>The recent cases, worst first, and then the older values that were kept from the model.</summary>
    public IEnumerable<Message> Of(IEnumerable<DoubtCase> cases)
    {
        var all = DoubtCase.WorstFirst(cases);
        var recent = all.FindAll(doubt => doubt.IsRecent);
        var described = recent.Count == MostDescribed + 1 ? recent.Count : MostDescribed;
        foreach (var doubt in recent.Take(described))
        {
            yield return Of(doubt);
        }

        if (recent.Count > described)
        {
            (string, object?)[] settings = [("trust", new Setting("trust")), ("no_doubt", new Setting("no_doubt"))];
            yield return new Message("doubt-others", [("places", PlacesOf(recent[described..])), .. settings]);
        }

        var older = all.FindAll(doubt => !doubt.IsRecent && doubt.IsReplaced);
        if (older.Count > 0)
        {
            var count = older.Sum(doubt => doubt.Values.Count);
            yield return new Message("doubt-older", ("places", PlacesOf(older)), ("count", count));
        }
    }

    /// <summary>The place, what it reported, why that is doubted, and what the forecast used.</summary>
    public Message Of(DoubtCase doubt)
    {
        (string, object?)[] finding =
        [
            ("places", PlacesOf([doubt])),
            ("reported", ListOf(doubt.Values.Select(value => quantity.Exact(value.Reported)))),
            ("dates", DatesOf(doubt)),
            ("symptom", SymptomOf(doubt)),
            ("chance", Math.Min(HighestChanceTold, doubt.Probability)),
        ];
        if (!doubt.IsReplaced)
        {
            var likely = ListOf(doubt.Values.Select(value => quantity.About(value.Likely)));
            var kept = new Message("doubt-kept", [.. finding, ("likely", likely)]);
            return OffersMasks
                ? new Message("problem", finding[0], ("problem", kept), ("way_out", MaskOf(doubt)))
                : kept;
        }

        (string, object?) trust = ("trust", new Setting("trust", doubt.Place.Value));
        var used = doubt.Values.Select(value => value.Used).OfType<double>().Select(quantity.About).ToList();
        return used.Count == 0
            ? new Message("doubt-missing", [.. finding, trust])
            : new Message("doubt-replaced", [.. finding, trust, ("used", ListOf(used))]);
    }

    private static Message DatesOf(DoubtCase doubt) =>
        doubt.Values is [var only]
            ? new Message("doubt-date", ("date", only.Date))
            : new Message("doubt-dates", ("first", doubt.Values[0].Date), ("last", doubt.Values[^1].Date));

    private static Message SymptomOf(DoubtCase doubt) =>
        doubt.Kind switch
        {
            DoubtKind.Dip when doubt.Values[^1].Reported > doubt.Values[^1].Likely / 2 => new Message(
                "doubt-incomplete"
            ),
            DoubtKind.Dip => new Message("doubt-dip"),
            DoubtKind.Spike => new Message("doubt-spike"),
            DoubtKind.Zeros => new Message("doubt-zeros"),
            DoubtKind.Stuck => new Message("doubt-stuck"),
            _ => new Message("doubt-total"),
        };

    private static string MaskOf(DoubtCase doubt)
    {
        var dates = $"from: {doubt.Values[0].Date.Iso()}, to: {doubt.Values[^1].Date.Iso()}";
        var mask = $"{{places: [\"{doubt.Place}\"], {dates}}}";
        return $"To treat it as missing: review: {{mask: {{{doubt.Signal}: [{mask}]}}}}";
    }

    private static Message ListOf(IEnumerable<Figure> values)
    {
        var all = values.ToList();
        var listed = all.DistinctBy(value => value.ToString()).Count() == 1 ? all[..1] : all;
        return listed.Count <= MostValuesListed
            ? new Message("doubt-values", ("values", listed))
            : new Message("doubt-many-values", ("first", all[0]), ("last", all[^1]));
    }

    private List<Location> PlacesOf(IEnumerable<DoubtCase> cases) =>
        [.. cases.Select(doubt => doubt.Place).Distinct().Select(place => geography[place])];
}
