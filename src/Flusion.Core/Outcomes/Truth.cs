namespace Flusion.Core;

/// <summary>The observations that forecasts are scored against.</summary>
internal sealed class Truth
{
    private readonly Dictionary<TruthKey, Outcome> outcomes;
    private readonly EpiCalendar calendar;

    // One key of each form, the most specific first. A task is looked up once in each form.
    private readonly TruthKey[] forms;

    /// <param name="outcomes">Of two with one key, the later is kept.</param>
    /// <param name="calendar">Gives the season of a task, for keys that name one.</param>
    public Truth(IEnumerable<KeyValuePair<TruthKey, Outcome>> outcomes, EpiCalendar? calendar = null)
    {
        this.calendar = calendar ?? EpiCalendar.Mmwr;
        this.outcomes = [];
        foreach (var (key, outcome) in outcomes)
        {
            this.outcomes[key] = outcome;
        }

        forms = [.. this.outcomes.Keys.DistinctBy(FormOf).OrderByDescending(FormOf)];
    }

    public IReadOnlyDictionary<TruthKey, Outcome> Outcomes => outcomes;

    /// <summary>The observed values of a signal, for one target or, if that is null, for any.</summary>
    public static Truth Of(Signal signal, string? target = null) =>
        new(
            signal.Series.SelectMany(place =>
                place
                    .Value.Observed()
                    .Select(row =>
                        KeyValuePair.Create(new TruthKey(place.Key, row.Date, target), new Outcome(row.Value))
                    )
            )
        );

    public Truth With(IEnumerable<KeyValuePair<TruthKey, Outcome>> more) => new(outcomes.Concat(more), calendar);

    public Outcome? Find(ForecastTask task)
    {
        foreach (var form in forms)
        {
            if (KeyLike(form, task) is { } key && outcomes.TryGetValue(key, out var outcome))
            {
                return outcome;
            }
        }

        return null;
    }

    /// <summary>The observed number; NaN if there is none.</summary>
    public double ValueOf(ForecastTask task) => Find(task)?.Value ?? double.NaN;

    /// <summary>The dated numbers of a target in each place, in order of date.</summary>
    public IReadOnlyDictionary<LocationCode, Observation[]> SeriesOf(string? target, OtherTaskIds? otherIds = null) =>
        outcomes
            .Where(entry => entry.Key.TargetEndDate is not null && !double.IsNaN(entry.Value.Value))
            .Where(entry =>
                entry.Key.OtherIds?.Values.All(id => otherIds?.Values.GetValueOrDefault(id.Key) == id.Value) ?? true
            )
            .Where(entry => entry.Key.Target is null || entry.Key.Target == target)
            .GroupBy(
                entry => entry.Key.Location,
                entry => new Observation(entry.Key.TargetEndDate.GetValueOrDefault(), entry.Value.Value)
            )
            .ToDictionary(
                place => place.Key,
                place => place.DistinctBy(row => row.Date).OrderBy(row => row.Date).ToArray()
            );

    // Tuples compare from the left, so the order of these parts says which form is the more specific.
    private static (
        bool Round,
        bool Target,
        bool Horizon,
        bool EndDate,
        bool Season,
        bool OtherIds,
        int OtherIdCount
    ) FormOf(TruthKey key) =>
        (
            key.ReferenceDate.HasValue,
            key.Target is not null,
            key.Horizon.HasValue,
            key.TargetEndDate.HasValue,
            key.Season.HasValue,
            key.OtherIds is not null,
            key.OtherIds?.Values.Count ?? 0
        );

    private TruthKey? KeyLike(TruthKey form, ForecastTask task)
    {
        var fitsInTime = form.TargetEndDate.HasValue
            ? task.TargetEndDate.HasValue
            : form.ReferenceDate.HasValue || !task.TargetEndDate.HasValue;
        if (!fitsInTime)
        {
            return null;
        }

        return new TruthKey(
            task.Location,
            form.TargetEndDate.HasValue ? task.TargetEndDate : null,
            form.Target is null ? null : task.Target
        )
        {
            Horizon = form.Horizon.HasValue ? task.Horizon : null,
            ReferenceDate = form.ReferenceDate.HasValue ? task.ReferenceDate : null,
            Season = form.Season.HasValue ? calendar.SeasonOf(task.ReferenceDate) : null,
            OtherIds =
                form.OtherIds is { } named && task.OtherIds is { } ids
                    ? new OtherTaskIds(ids.Values.Where(id => named.Values.ContainsKey(id.Key)))
                    : null,
        };
    }
}
