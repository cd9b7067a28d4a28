namespace Flusion.Models.Doubts;

/// <summary>
/// Finds the values of a signal that are likely to be reporting errors. docs/bad-values.md has the method.
/// </summary>
internal sealed class DoubtDetector
{
    private readonly Snapshot snapshot;
    private readonly Signal signal;
    private readonly DoubtSettings settings;
    private readonly RevisionHabits revisions;
    private readonly SilentPlaces silentPlaces;

    private DoubtDetector(Snapshot snapshot, Signal signal, DoubtSettings settings)
    {
        this.snapshot = snapshot;
        this.signal = signal;
        this.settings = settings;
        revisions = new RevisionHabits(snapshot, signal);
        silentPlaces = new SilentPlaces(signal);
    }

    /// <summary>The cases, with what a model that doubts is to be given.</summary>
    /// <param name="snapshot">The round's data, for the earlier releases, the places and the related signals.</param>
    /// <param name="signal">The values to judge, without those that are ignored or masked.</param>
    /// <param name="settings">The user's decisions.</param>
    public static List<DoubtCase> Find(Snapshot snapshot, Signal signal, DoubtSettings settings) =>
        new DoubtDetector(snapshot, signal, settings).Find();

    private List<DoubtCase> Find()
    {
        var reports = signal
            .Series.Select(place => new PlaceReports(place.Key, place.Value, signal.Unit, revisions))
            .ToList();
        var totals = Total.FindIn(signal, snapshot.Geography).ToDictionary(total => total.Place);
        var common = new CommonChange(reports.Where(place => !totals.ContainsKey(place.Place)));
        var expected = reports.ConvertAll(place => new ExpectedChanges(place, common, RelatedTo(place)));
        var priors = new Priors(reports.Zip(expected));

        // Totals come last, since they are judged by their parts.
        var trusted = settings.TrustedIn(snapshot);
        var judged = Enumerable
            .Range(0, reports.Count)
            .Where(index => !trusted.Contains(reports[index].Place))
            .OrderBy(index => totals.ContainsKey(reports[index].Place));
        var cases = new List<DoubtCase>();
        foreach (var index in judged)
        {
            var place = reports[index];
            var verdicts = Judge(place, expected[index], priors);
            if (totals.TryGetValue(place.Place, out var total))
            {
                new TotalDoubts(total, place, signal, cases).Judge(verdicts);
            }

            cases.AddRange(DoubtCases.Of(signal, place, verdicts));
        }

        return cases;
    }

    private Verdict[] Judge(PlaceReports place, ExpectedChanges expected, Priors priors)
    {
        var population = signal.Unit == SignalUnit.Count ? snapshot.Geography[place.Place].Population : null;
        var model = new ReportModel(place, expected, priors, revisions)
        {
            PriorFactor = settings.PriorFactor,
            Impossible = population > 0 ? population.Value : double.PositiveInfinity,
        };
        var verdicts = new ErrorFilter(place, expected, model).Judge();
        new LevelChanges(place, expected).Judge(verdicts, model.Impossible);
        if (settings.PriorFactor > 0)
        {
            silentPlaces.Judge(place, verdicts);
        }

        return verdicts;
    }

    /// <summary>The place's series in the other signals that have a value for its newest step.</summary>
    private IEnumerable<TimeSeries> RelatedTo(PlaceReports place)
    {
        var newest = place.Series.DateAt(place.Count - 1);
        foreach (var other in snapshot.Signals.Values.OrderBy(other => other.Name, StringComparer.Ordinal))
        {
            if (
                other.Name != signal.Name
                && other.Series.TryGetValue(place.Place, out var series)
                && series.StepDays == place.Series.StepDays
                && !double.IsNaN(series[newest])
            )
            {
                yield return series;
            }
        }
    }
}
