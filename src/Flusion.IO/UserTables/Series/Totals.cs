namespace Flusion.IO.UserTables;

/// <summary>
/// The totals and subtotals among a table's series, such as a nation among its states, and what each is the total of.
/// The series are split key by key, the coarsest first, and at each split a group may be the sum of others.
/// </summary>
internal sealed class Totals
{
    // A total that has a telling name may exceed its parts by this share.
    private const double NamedTolerance = 0.15;

    private readonly IReadOnlyList<GridSeries> series;
    private readonly string?[] totalOfKey;
    private readonly List<int> coarsestFirst;
    private readonly Dictionary<int, List<int>> partsOf = [];
    private readonly List<int> whole;

    public Totals(SeriesGrid grid)
    {
        series = grid.Series;
        var all = Enumerable.Range(0, series.Count).ToList();
        var keys = Enumerable.Range(0, series[0].Labels.Count).ToList();
        coarsestFirst = [.. keys.OrderBy(key => Split(all, key).Count)];
        totalOfKey = [.. keys.Select(key => TotalLabel(Split(all, key), key))];
        whole = Cover(all);
    }

    /// <summary>The labels that mark totals.</summary>
    public SortedSet<string> Labels { get; } = new(StringComparer.Ordinal);

    /// <summary>Nation for the total of all series, Region for a total of some, and State for any other.</summary>
    public SpatialScale ScaleOf(int index)
    {
        if (!partsOf.ContainsKey(index))
        {
            return SpatialScale.State;
        }

        return whole is [var top] && top == index ? SpatialScale.Nation : SpatialScale.Region;
    }

    /// <summary>
    /// The finest series that add up to a total; none if it is no total, or they do not add up to it.
    /// </summary>
    public List<int> PartsOf(int index)
    {
        List<int> parts = partsOf.ContainsKey(index) ? [.. Finest(index).Distinct().Order()] : [];
        var isSum = parts.Count > 0 && SumsAmong.Misfit(series[index].Values, SumOf(parts)) <= NamedTolerance;
        return isSum ? parts : [];
    }

    /// <summary>
    /// Those of some series that together count each case once. A total is taken in place of its parts.
    /// </summary>
    public List<int> Cover(List<int> members)
    {
        var key = coarsestFirst.FirstOrDefault(
            key => members.Exists(index => LabelOf(index, key) != LabelOf(members[0], key)),
            -1
        );
        if (key < 0)
        {
            return members;
        }

        var groups = Split(members, key);
        var covers = groups.ConvertAll(Cover);
        var sums = covers.ConvertAll(SumOf);
        var subtotals = SumsAmong.Exact(sums);
        var finest = Enumerable.Range(0, groups.Count).Where(group => !subtotals.ContainsKey(group)).ToList();
        var top = groups.FindIndex(group => LabelOf(group[0], key) == totalOfKey[key]);
        top = top >= 0 ? top : NamedAsItsGroup(groups, sums, finest, key);
        if (top >= 0)
        {
            subtotals[top] = finest.FindAll(group => group != top);
        }

        foreach (var (total, parts) in subtotals)
        {
            Labels.Add(LabelOf(groups[total][0], key));
            Record(
                groups[total],
                covers[total],
                [.. parts.SelectMany(part => groups[part])],
                [.. parts.SelectMany(part => covers[part])],
                key
            );
        }

        return top >= 0 ? covers[top] : [.. finest.SelectMany(group => covers[group])];
    }

    private string LabelOf(int index, int key) => series[index].Labels[key];

    private List<List<int>> Split(List<int> members, int key) =>
        [.. members.GroupBy(index => LabelOf(index, key)).Select(group => group.ToList())];

    private double[] SumOf(List<int> members) =>
        members is [var only]
            ? series[only].Values
            : SumsAmong.SumOf([.. members.Select(index => series[index].Values)]);

    private IEnumerable<int> Finest(int index) =>
        partsOf.TryGetValue(index, out var parts) ? parts.SelectMany(Finest) : [index];

    /// <summary>The label that stands for all others of its key throughout the table.</summary>
    private string? TotalLabel(List<List<int>> groups, int key)
    {
        var labels = groups.ConvertAll(group => LabelOf(group[0], key));
        return SumsAmong.TopOf(labels, groups.ConvertAll(SumOf)) is { } top ? labels[top] : null;
    }

    /// <summary>
    /// The group that is the sum of the others, and is blank, has "total" in its name, or repeats the label above it,
    /// as the type "RSV" of the pathogen "RSV" does. A city may share the name of its state, so the name alone is not
    /// enough.
    /// </summary>
    private int NamedAsItsGroup(List<List<int>> groups, List<double[]> sums, List<int> finest, int key)
    {
        foreach (var (index, group) in groups.Index())
        {
            var label = LabelOf(group[0], key);
            var repeatsLabel = coarsestFirst.Any(other =>
                other != key && groups.TrueForAll(each => LabelOf(each[0], other) == label)
            );
            var isNamed = repeatsLabel || NameHints.Total.IsIn(label);
            var others = finest.FindAll(other => other != index);
            if ((isNamed || label.Length == 0) && others.Count > (isNamed ? 0 : 1))
            {
                var misfit = SumsAmong.Misfit(sums[index], SumsAmong.SumOf([.. others.Select(other => sums[other])]));
                if (misfit <= (isNamed ? NamedTolerance : SumsAmong.Tolerance))
                {
                    return index;
                }
            }
        }

        return -1;
    }

    /// <summary>
    /// Gives each series of a group of totals its parts: those that differ from it in this key alone, or, where keys
    /// are nested and there are none, all that the other groups add up to.
    /// </summary>
    private void Record(List<int> totals, List<int> cover, List<int> parts, List<int> coverOfParts, int key)
    {
        string OtherLabels(int index) => string.Join('\n', series[index].Labels.Where((_, each) => each != key));
        var byLabels = parts.ToLookup(OtherLabels);
        foreach (var total in totals)
        {
            partsOf[total] = cover is [var only] && only == total ? coverOfParts : [.. byLabels[OtherLabels(total)]];
        }
    }
}
