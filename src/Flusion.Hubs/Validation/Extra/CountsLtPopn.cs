using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <param name="name">The hub's name for the check.</param>
/// <param name="targets">The cells that select the rows to check, by column.</param>
/// <param name="populationFile">A path within the hub.</param>
/// <param name="populationColumn">Its column of populations.</param>
/// <param name="locationColumn">The column of places, in that file and in the submission.</param>
internal sealed class CountsLtPopn(
    string name,
    ILookup<string, string> targets,
    string populationFile,
    string populationColumn,
    string locationColumn
) : Check<HubSubmission>(name, "Every count is below its place's population.")
{
    protected override string? WhySkipped(HubSubmission file) =>
        HubPopulations.PathIn(file.Hub.Folder, populationFile) is null ? $"The hub's folder has no {populationFile}."
        : Selected(file).Any() ? null
        : "The file has no rows that this check is about.";

    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        var populations = HubPopulations.Read(file.Hub.Folder, populationFile, populationColumn, locationColumn);
        var places = file[locationColumn];
        foreach (var groups in Selected(file).GroupBy(group => places[group.Rows[0]] ?? "NA"))
        {
            var rows = groups.SelectMany(group => group.Rows);
            if (!populations.TryGetValue(new LocationCode(groups.Key), out var population))
            {
                yield return file.At(
                    rows,
                    $"{populationFile} has no population for {locationColumn} {groups.Key}.",
                    "Take a fresh copy of it from the hub."
                );
            }
            else if (rows.Where(row => file.ValueOf(row) >= population).ToList() is [_, ..] excessive)
            {
                yield return file.At(
                    excessive,
                    $"values for {locationColumn} {groups.Key} reach {excessive.Max(file.ValueOf).Text()}, "
                        + $"and its population is {population.Text()}.",
                    "Keep every value below the population."
                );
            }
        }
    }

    private IEnumerable<RowGroup> Selected(HubSubmission file) =>
        file.Groups.Where(group => targets.All(column => column.Contains(file[column.Key][group.Rows[0]])));
}
