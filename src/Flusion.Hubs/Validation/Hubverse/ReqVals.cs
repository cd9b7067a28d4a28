namespace Flusion.Hubs.Validation;

/// <summary>Looks in the file for each of the rows that <see cref="RequiredRows"/> lists.</summary>
internal sealed class ReqVals() : Check<HubSubmission>("req_vals", "No required row is missing.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        var idsPresent = IdsByPrediction(file);
        var reported = new HashSet<(TaskCells Task, string? OutputType)>();
        foreach (var required in RequiredRows.In(file))
        {
            var prediction = (required.Task, required.Output.Name);
            var lack = WhatIsLacking(required, idsPresent.GetValueOrDefault(prediction));
            if (lack is not null && reported.Add(prediction))
            {
                yield return Report(file, required, lack);
            }
        }
    }

    private static Dictionary<(TaskCells Task, string? OutputType), HashSet<string?>> IdsByPrediction(
        HubSubmission file
    )
    {
        var ids = new Dictionary<(TaskCells Task, string? OutputType), HashSet<string?>>();
        foreach (var group in file.Groups)
        {
            var prediction = (TaskCells.Of(file, group), group.TypeCell);
            ids.TryAdd(prediction, []);
            ids[prediction].UnionWith(group.Rows.Select(file.IdOf));
        }

        return ids;
    }

    /// <summary>Null if nothing is.</summary>
    private static string? WhatIsLacking(RequiredRows required, HashSet<string?>? idsPresent)
    {
        if (idsPresent is null)
        {
            return $"there are no {required.Output.Name} rows";
        }

        var missing = required.Ids.Where(id => !idsPresent.Contains(id)).ToList();
        return missing.Count == 0 ? null : $"{required.Output.Name} {Wording.List(missing, 5)} is missing";
    }

    private static Finding Report(HubSubmission file, RequiredRows required, string lack)
    {
        var task = file.Describe(required.Task.Cells);
        if (required.Cause is not { } cause)
        {
            return new Finding($"For {task}, {lack}.", "Add them: the hub requires them in every file.");
        }

        return file.At(
            cause.Rows,
            $"for {task}, {lack}.",
            "Add what is missing, or remove these rows, which make it required."
        );
    }
}
