using Flusion.IO.Surveillance;

namespace Flusion.Hubs.Validation;

/// <param name="name">The hub's name for the check.</param>
/// <param name="bound">The limit.</param>
internal sealed class UpperBoundCheck(string name, UpperBound bound)
    : Check<HubSubmission>(name, $"Every value that it is about is {Describe(bound)}.")
{
    public UpperBound Bound => bound;

    protected override string? WhySkipped(HubSubmission file)
    {
        if (bound.Populations is { } source && HubPlaces.PathIn(file.Hub.Folder, source.File) is null)
        {
            return $"The hub's folder has no {source.File}.";
        }

        return Selected(file).Any() ? null : "The file has no rows that this check is about.";
    }

    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        bound.Populations is { } source ? AgainstPopulations(file, source) : AgainstLimit(file);

    private static string Describe(UpperBound bound)
    {
        var limit = bound switch
        {
            { Populations: null } => bound.Limit.Text(),
            { Limit: 1 } => "its place's population",
            _ => $"{(100 * bound.Limit).Text("G6")}% of its place's population",
        };
        return bound.IsStrict ? $"below {limit}" : $"at most {limit}";
    }

    private static List<int> RowsAbove(double highest, IEnumerable<RowGroup> groups, HubSubmission file) =>
        [.. groups.SelectMany(group => group.Rows).Where(row => file.ValueOf(row) > highest)];

    private IEnumerable<Finding> AgainstLimit(HubSubmission file)
    {
        if (RowsAbove(bound.HighestValue(), Selected(file), file) is [_, ..] excessive)
        {
            yield return file.At(
                excessive,
                $"values reach {excessive.Max(file.ValueOf).Text()}.",
                $"Check their unit, and keep every value {Describe(bound)}."
            );
        }
    }

    private IEnumerable<Finding> AgainstPopulations(HubSubmission file, PopulationSource source)
    {
        var populations = source.Read(file.Hub.Folder);
        var places = file[source.LocationColumn];
        foreach (var groups in Selected(file).GroupBy(group => places[group.Rows[0]] ?? "NA"))
        {
            var place = $"{source.LocationColumn} {groups.Key}";
            if (!populations.TryGetValue(new LocationCode(groups.Key), out var population))
            {
                yield return file.At(
                    groups.SelectMany(group => group.Rows),
                    $"{source.File} has no population for {place}.",
                    "Take a fresh copy of it from the hub."
                );
            }
            else if (RowsAbove(bound.HighestValue(population), groups, file) is [_, ..] excessive)
            {
                yield return file.At(
                    excessive,
                    $"values for {place} reach {excessive.Max(file.ValueOf).Text()}, "
                        + $"and its population is {population.Text()}.",
                    $"Keep every value {Describe(bound)}."
                );
            }
        }
    }

    private IEnumerable<RowGroup> Selected(HubSubmission file)
    {
        foreach (var group in file.Groups)
        {
            if (bound.HoldsFor(group.TypeCell, column => file[column][group.Rows[0]]))
            {
                yield return group;
            }
        }
    }
}
