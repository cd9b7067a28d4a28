using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Weighs whether each series holds new counts, a running total or a level. The series of one quantity are judged
/// together, since a small place shows little by itself.
/// </summary>
/// <param name="listing">The series.</param>
/// <param name="chosen">What the user said of all of them.</param>
/// <param name="log">Where choices are told.</param>
internal sealed class ValueKinds(Listing listing, ValueMeaning? chosen, ReadingLog log)
{
    // Among running totals, a few that rise and fall collect the cases that are not yet assigned to a place.
    private const double MostUnassigned = 0.1;

    private const int HighestPercentage = 100;

    private readonly Timeline timeline = listing.Grid.Timeline;

    /// <summary>Whether an unclear kind is a question, or the likeliest is taken.</summary>
    public bool MayAsk { get; init; } = true;

    public SeriesGrid Assign()
    {
        var quantities = Quantities();
        var judged = new Dictionary<GridSeries, GridSeries>(ReferenceEqualityComparer.Instance);
        foreach (var quantity in quantities)
        {
            var meaning = chosen ?? Decide(quantity, isAlone: quantities.Count == 1);
            var isPercentage = IsPercentage(quantity);
            var measure = MeasureOf(quantity, meaning, isPercentage);
            foreach (var series in quantity.Series)
            {
                judged[series] = series with { Meaning = meaning, Measure = measure, IsPercentage = isPercentage };
            }
        }

        return listing.Grid with
        {
            Series = [.. listing.Grid.Series.Select(series => judged[series])],
        };
    }

    private static bool IsPercentage(OneQuantity quantity)
    {
        var isNamed = NameHints.Percentage.IsIn(quantity.Name) || quantity.Name.Contains('%');
        var isMarked = isNamed || quantity.Series.Exists(series => series.IsPercentage);
        return isMarked && !quantity.Series.Exists(series => series.Values.Any(value => value > HighestPercentage));
    }

    private static bool IsShare(OneQuantity quantity) =>
        IsPercentage(quantity) || quantity.Series.Exists(series => series.IsPercentage);

    private Measure MeasureOf(OneQuantity quantity, ValueMeaning meaning, bool isPercentage)
    {
        if (isPercentage || IsShare(quantity) || NameHints.Rate.IsIn(quantity.Name))
        {
            return chosen == ValueMeaning.New && !isPercentage && quantity.IsWhole ? Measure.Count : Measure.Rate;
        }

        var isLevel = NameHints.IsLevel(quantity.Name) || NameHints.PerhapsLevel.IsIn(quantity.Name);
        if (meaning != ValueMeaning.Level)
        {
            return Measure.Count;
        }

        // Estimates of counts have decimals. Their days are averaged, though, and then they are counts no more.
        var areEstimates = chosen is null && NameHints.Events.IsIn(quantity.Name) && timeline.Period != Period.Day;
        if (quantity.IsWhole || isLevel)
        {
            return Measure.Level;
        }

        return areEstimates ? Measure.Count : Measure.Rate;
    }

    /// <summary>The series that share their labels in each key that says what is measured.</summary>
    private List<OneQuantity> Quantities()
    {
        var all = listing.Grid.Series.ToList();
        var naming = Enumerable.Range(0, listing.Keys.Count).Where(NamesQuantities).ToList();
        var quantities = new List<OneQuantity>();
        foreach (var alike in all.GroupBy(series => string.Join(", ", naming.Select(key => series.Labels[key]))))
        {
            var name = string.Join(
                ", ",
                new[] { listing.ValueName, listing.Indicator, alike.Key }.Where(part =>
                    part.Length > 0 && (part != Stacking.ValuesHeader || naming.Count == 0)
                )
            );
            var quantity = new OneQuantity(name, [.. alike], naming);
            quantities.AddRange(chosen is null ? SplitByContent(quantity) : [quantity]);
        }

        return quantities;
    }

    private bool NamesQuantities(int key)
    {
        var labels = listing.Grid.Series.Select(series => series.Labels[key]).Distinct().ToList();
        if (listing.Keys[key] is not { } column)
        {
            return listing.HasSeveralQuantities
                || labels.Exists(label => label.Contains('%') || NameHints.IsLevel(label));
        }

        var measures = labels.Count(label =>
            NameHints.Measure.IsIn(label) || NameHints.Cumulative.IsIn(label) || NameHints.IsLevel(label)
        );
        return !NameHints.Place.IsIn(column.Name)
            && (NameHints.Indicator.IsIn(column.Name) || 2 * measures >= labels.Count);
    }

    /// <summary>
    /// Sets sure running totals apart from series that are surely none, by the key that tells them apart.
    /// </summary>
    private List<OneQuantity> SplitByContent(OneQuantity quantity)
    {
        var trends = quantity.Series.ConvertAll(series => (Series: series, Trend: new Trend([series], timeline)));
        var totals = trends.Where(each => each.Trend is { IsSurelyTotal: true }).Select(each => each.Series).ToList();
        var others = trends.Where(each => each.Trend.OftenFalls).Select(each => each.Series).ToList();
        if (totals.Count == 0 || others.Count == 0)
        {
            return [quantity];
        }

        if (others.Count <= MostUnassigned * quantity.Series.Count)
        {
            return
            [
                quantity with
                {
                    Typical = [.. trends.Where(each => !each.Trend.OftenFalls).Select(each => each.Series)],
                },
            ];
        }

        var keys = Enumerable.Range(0, listing.Keys.Count).ToList();
        HashSet<string> LabelsOf(List<GridSeries> series, int key) => [.. series.Select(each => each.Labels[key])];
        var telling = keys.FindAll(key => !LabelsOf(totals, key).Overlaps(LabelsOf(others, key)));
        keys = telling.Count > 0 ? [telling.MinBy(key => LabelsOf(quantity.Series, key).Count)] : keys;
        string KeyOf(GridSeries series) => string.Join('\n', keys.Select(key => series.Labels[key]));
        var ofTotals = totals.Select(KeyOf).ToHashSet();
        var parts = quantity.Series.GroupBy(series => ofTotals.Contains(KeyOf(series)));
        return [.. parts.Select(part => quantity with { Series = [.. part], Keys = [.. quantity.Keys.Union(keys)] })];
    }

    private ValueMeaning Decide(OneQuantity quantity, bool isAlone)
    {
        var trend = new Trend(quantity.Typical ?? quantity.Series, timeline);
        var verdict = Weigh(quantity, trend, isAlone ? [] : SettingsToKeep(quantity));
        var name = CellText.Shown(quantity.Name);
        if (!verdict.IsClear && isAlone && MayAsk)
        {
            throw verdict.Ask(new Message("total-or-rise", ("name", name)).At(listing.Where));
        }

        var series = quantity.Series.ConvertAll(each => CellText.Shown(each.Name));
        var said = isAlone
            ? new Message("values-are", ("values", verdict.Best))
            : new Message("series-are", ("series", series), ("values", verdict.Best));
        var decision = verdict.ToDecision(said);
        if (Doubt(quantity, trend, verdict.Best) is { } doubt)
        {
            log.Warn(decision with { Evidence = doubt });
        }
        else if (!verdict.IsClear || (!isAlone && verdict.Best == ValueMeaning.Cumulative))
        {
            log.Warn(decision);
        }
        else
        {
            // Whether weeks are counts or levels changes no value, and for days the note on their sums says it.
            var matters =
                verdict.Best == ValueMeaning.Cumulative
                || trend.KeepsRising
                || (!isAlone && timeline.Period == Period.Day);
            log.Decisions.Add(decision with { IsRoutine = !matters });
        }

        return verdict.Best;
    }

    private Verdict<ValueMeaning> Weigh(OneQuantity quantity, Trend trend, List<Setting> toKeep)
    {
        var readings = new Readings<ValueMeaning>();
        foreach (var meaning in new[] { ValueMeaning.Cumulative, ValueMeaning.New, ValueMeaning.Level })
        {
            var choice = TableChoices.For(meaning);
            readings.Add(meaning, choice with { Settings = [.. toKeep, .. choice.Settings] });
        }

        readings.RuleOut(meaning => meaning == ValueMeaning.Cumulative && trend.OftenFalls);
        if (trend.IsSurelyTotal)
        {
            readings.Favour(Ground.Content, ValueMeaning.Cumulative, new Message("shown-by-never-falling"));
        }

        var name = quantity.Name;
        var byName = new Message("shown-by-name", ("name", CellText.Shown(name)));
        var isSmoothDaily = timeline.Period == Period.Day && trend.IsTooSmoothForCounts;
        if (
            NameHints.Cumulative.IsIn(name)
            || (
                NameHints.PerhapsCumulative.IsIn(name)
                && !NameHints.IsNew(name)
                && (trend.RisesLong || (trend.KeepsRising && trend.IsSumOfCounts))
            )
        )
        {
            readings.Favour(Ground.Name, ValueMeaning.Cumulative, byName);
        }
        else if (
            NameHints.IsLevel(name)
            || (NameHints.PerhapsLevel.IsIn(name) && isSmoothDaily && !trend.KeepsRising && !NameHints.IsNew(name))
        )
        {
            readings.Favour(Ground.Name, ValueMeaning.Level, byName);
        }
        else if (NameHints.IsNew(name))
        {
            readings.Favour(Ground.Name, meaning => meaning != ValueMeaning.Cumulative, byName);
        }

        // After a long rise, nothing is usual.
        if (!trend.RisesLong || NameHints.IsNew(name))
        {
            readings.Favour(Ground.Convention, meaning => meaning != ValueMeaning.Cumulative);
        }

        var areCounts = quantity.IsWhole && !IsShare(quantity) && !NameHints.Rate.IsIn(name);
        readings.Favour(Ground.Convention, meaning => meaning != (areCounts ? ValueMeaning.Level : ValueMeaning.New));
        return readings.Weigh();
    }

    /// <summary>What speaks against the reading that won, if anything does.</summary>
    private Message? Doubt(OneQuantity quantity, Trend trend, ValueMeaning meaning)
    {
        if (meaning != ValueMeaning.Cumulative && NameHints.Cumulative.IsIn(quantity.Name))
        {
            return new Message("doubt-falls-often", ("name", CellText.Shown(quantity.Name)));
        }

        if (meaning != ValueMeaning.New || NameHints.IsNew(quantity.Name))
        {
            return null;
        }

        if (trend.KeepsRising)
        {
            return trend.IsSumOfCounts || NameHints.PerhapsCumulative.IsIn(quantity.Name)
                ? new Message("doubt-never-falls")
                : null;
        }

        return timeline.Period == Period.Day && trend.IsTooSmoothForCounts ? new Message("doubt-too-smooth") : null;
    }

    /// <summary>The settings that keep one quantity alone, so that its kind can be set.</summary>
    private List<Setting> SettingsToKeep(OneQuantity quantity)
    {
        var settings = new List<Setting>();
        foreach (var key in quantity.Keys)
        {
            var choices = quantity.Series.Select(series =>
                listing.Keys[key] is { } column
                    ? TableChoices.Where(column, series.Labels[key])
                    : TableChoices.Value(series.Column!)
            );
            settings.AddRange(choices.Select(choice => choice.Settings[0]).Distinct());
        }

        return settings;
    }

    /// <param name="Name">What the table calls it.</param>
    /// <param name="Series">Its series.</param>
    /// <param name="Keys">The keys that tell it from the other quantities.</param>
    private sealed record OneQuantity(string Name, List<GridSeries> Series, List<int> Keys)
    {
        /// <summary>The series to judge it by, if not all.</summary>
        public List<GridSeries>? Typical { get; init; }

        public bool IsWhole => Series.TrueForAll(series => series.IsWhole);
    }
}
