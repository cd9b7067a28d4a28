using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.IO.Surveillance;

/// <summary>
/// A hub's target data in a layout of the hub's own, read as a user's table is. Each signal takes the series whose
/// column or labels best fit its target, as "flu" fits "wk inc flu hosp".
/// </summary>
internal sealed class RecognisedTable(
    TableText source,
    InputFile file,
    Gazetteer places,
    EpiCalendar calendar,
    TextOptions text
)
{
    // A week belongs to the hub's week that holds its middle day.
    private const int DaysToMiddle = 3;

    /// <summary>None if the table holds nothing that fits the signal.</summary>
    /// <param name="signal">The signal.</param>
    /// <param name="isOnlySignal">Whether no other signal could be meant.</param>
    public List<Release> ReleasesFor(SourceOptions signal, bool isOnlySignal)
    {
        var shape = new TableShape
        {
            Value = [signal.Column ?? TableShape.All],
            Period = signal.Step.Period,
            WeekEnds = calendar.LastDayOfWeek,
            Values =
                signal.UnitOfValues == SignalUnit.Count && signal.Dates != RowDates.DailyMean
                    ? ValueMeaning.New
                    : ValueMeaning.Level,
        };
        var table = new UserTableReader(shape, text).Read(source, file);
        var series = table.Series.Select((each, index) => Describe(table, each, index, signal)).ToList();
        var chosen = BestFitting(series, signal, isOnlySignal)
            .Where(each => IsWanted(each.Place, signal))
            .ToDictionary(each => each.Index);
        var all = table.Series.SelectMany(
            (each, index) => each.Values.Select((value, period) => new ListedValue(index, period, value))
        );
        var versions =
            table.Releases.Count > 0
                ? table.Releases
                : [new TableRelease(file, default, [.. all.Where(each => double.IsFinite(each.Value))])];
        var releases = new List<Release>();
        foreach (var version in versions)
        {
            var rows = version
                .Values.Where(value => chosen.ContainsKey(value.Series))
                .GroupBy(value => chosen[value.Series].Place);
            var listed = rows.ToDictionary(
                place => place.Key,
                place => place.Select(each => new Observation(EndOf(table, each.Period), each.Value)).ToArray()
            );
            releases.AddRange(
                listed.Count == 0
                    ? []
                    :
                    [
                        new Release(file, listed)
                        {
                            PublishedOn = table.Releases.Count > 0 ? version.PublishedOn : null,
                        },
                    ]
            );
        }

        return releases;
    }

    /// <summary>How well a name fits a target: by the disease first, and then by the words that they share.</summary>
    private static int Fit(string name, SourceOptions signal)
    {
        const int ForDisease = 100;
        var diseases = Diseases.NamedIn(name);
        if (signal.Disease is { } own && diseases.Count > 0 && !diseases.Contains(own))
        {
            return -1;
        }

        var words = Vocabulary.WordsOf(name);
        var shared = Vocabulary
            .WordsOf(signal.Target ?? "")
            .Count(word => words.Exists(other => other.StartsWith(word, StringComparison.Ordinal)));
        var isRate = NameHints.Rate.IsIn(name) || NameHints.Percentage.IsIn(name);
        var hasUnit = isRate == (signal.UnitOfValues != SignalUnit.Count);
        return (signal.Disease is not null && diseases.Count > 0 ? ForDisease : 0) + (2 * shared) + (hasUnit ? 1 : 0);
    }

    private List<Series> BestFitting(List<Series> series, SourceOptions signal, bool isOnlySignal)
    {
        var quantities = series.GroupBy(each => each.Quantity).ToList();
        var fitOf = quantities.ToDictionary(
            each => each.Key,
            each => Fit($"{each.Key} {(Diseases.NamedIn(each.Key).Count > 0 ? "" : file.Path)}", signal)
        );
        var best = quantities.FindAll(each => fitOf[each.Key] == fitOf.Values.Max());
        var isMeant = isOnlySignal || signal.Column is not null || fitOf[best[0].Key] > 1;
        if (fitOf[best[0].Key] < 0 || !isMeant)
        {
            return [];
        }

        if (best.Count > 1)
        {
            throw new InputException(
                new SourceLine(source.Name),
                $"{Wording.List(best.Select(each => CellText.Shown(each.Key)))} fit the target "
                    + $"{CellText.Shown(signal.Target ?? "")} equally well.",
                "Name one with the signal's key \"column\" in the configuration, which \"flusion config\" prints."
            );
        }

        return [.. best[0]];
    }

    /// <summary>Splits the name of a series into its place and what is measured there.</summary>
    private Series Describe(UserTable table, UserSeries series, int index, SourceOptions signal)
    {
        var parts = series.Name.Split(" / ").ToList();
        var groups = table
            .GroupNames.Index()
            .OrderBy(group => !NameHints.Place.IsIn(group.Item))
            .Select(group => series.Labels[group.Index]);
        var onlyPlace = signal.Places is [var only] && !table.GroupNames.Any(NameHints.Place.IsIn) ? only : null;
        var spelling = parts.Find(part => places.Known.Find(part) is not null)
            ?? onlyPlace
            ?? groups.FirstOrDefault()
            ?? series.Name;
        parts.Remove(spelling);
        var place = places.Known.Find(spelling)?.Code ?? new LocationCode(spelling);
        return new Series(index, place, string.Join(' ', parts.Prepend(table.ValueName).Distinct()));
    }

    private bool IsWanted(LocationCode place, SourceOptions signal) =>
        signal.Places.Count == 0
        || signal.Places.Any(wanted =>
            Geography.KeyOf(places.Known.Find(wanted)?.Code.Value ?? wanted) == Geography.KeyOf(place.Value)
        );

    /// <summary>A date that nothing shows to be the end of a week may be any day of the hub's.</summary>
    private DateOnly EndOf(UserTable table, int period)
    {
        var end = table.Timeline.Ends[period];
        if (table.Timeline.Period != Period.Week)
        {
            return end;
        }

        return calendar.WeekEnd(table.Shape.Dates == DatePosition.End ? end : end.AddDays(-DaysToMiddle));
    }

    private sealed record Series(int Index, LocationCode Place, string Quantity);
}
