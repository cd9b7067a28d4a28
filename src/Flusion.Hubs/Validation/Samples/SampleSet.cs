using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>One joint draw: the rows that share a sample id.</summary>
/// <param name="Id">The id.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="Tasks">The tasks that it covers, each once.</param>
internal sealed record Sample(string? Id, List<int> Rows, List<RowGroup> Tasks)
{
    public bool Fixes(int column) => Tasks.TrueForAll(task => task.Task[column] == Tasks[0].Task[column]);
}

/// <summary>
/// The samples of one model task. Task ids are given by their position among the file's task columns.
/// </summary>
internal sealed class SampleSet
{
    private readonly HubSubmission file;
    private readonly List<int> telling;

    private SampleSet(HubSubmission file, SampleRule rule, List<RowGroup> groups)
    {
        this.file = file;
        Rule = rule;
        Configured =
        [
            .. file
                .TaskColumns.Index()
                .Where(column => rule.CompoundTaskIds?.Contains(column.Item) != false)
                .Select(column => column.Index),
        ];

        // A task id with one value throughout is fixed in any sample, and says nothing about how the samples were
        // drawn.
        telling =
        [
            .. file.FreeColumns.Where(column =>
                Configured.Contains(column) || groups.Exists(group => group.Task[column] != groups[0].Task[column])
            ),
        ];
        var samples = new OrderedDictionary<string, Sample>();
        foreach (var group in groups)
        {
            foreach (var row in group.Rows)
            {
                var id = file.IdOf(row);
                if (!samples.TryGetValue(id ?? "", out var sample))
                {
                    samples[id ?? ""] = sample = new Sample(id, [], []);
                }

                sample.Rows.Add(row);
                if (!ReferenceEquals(sample.Tasks.LastOrDefault(), group))
                {
                    sample.Tasks.Add(group);
                }
            }
        }

        Samples = [.. samples.Values];
        ByFixedIds = [.. Samples.GroupBy(sample => NamesOf(FixedIn(sample))).OrderByDescending(kind => kind.Count())];
        Compound = FixedIn(ByFixedIds[0].First());
    }

    public SampleRule Rule { get; }

    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The hub's compound set.</summary>
    public IReadOnlyList<int> Configured { get; }

    /// <summary>The compound set that most samples imply.</summary>
    public IReadOnlyList<int> Compound { get; }

    /// <summary>The samples by the names of the task ids that they fix, the commonest kind first.</summary>
    public IReadOnlyList<IGrouping<string, Sample>> ByFixedIds { get; }

    public static IReadOnlyList<SampleSet> AllOf(HubSubmission file) =>
        [
            .. file
                .Groups.Where(group => file.MatchOf(group).Output?.Samples is not null)
                .GroupBy<RowGroup, SampleRule>(
                    group => file.MatchOf(group).Output!.Samples!,
                    ReferenceEqualityComparer.Instance
                )
                .Select(groups => new SampleSet(file, groups.Key, [.. groups])),
        ];

    public string NamesOf(IEnumerable<int> columns) => Wording.List(columns.Select(column => file.TaskColumns[column]));

    /// <summary>Some of a task's ids, as messages name them.</summary>
    public string Describe(RowGroup task, IReadOnlyList<int> columns) =>
        file.Describe(task.Task.Select((cell, column) => columns.Contains(column) ? cell : null));

    private List<int> FixedIn(Sample sample) => telling.FindAll(sample.Fixes);
}
