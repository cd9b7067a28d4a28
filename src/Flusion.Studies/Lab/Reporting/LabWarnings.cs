namespace Flusion.Studies.Lab;

/// <summary>What a reader should know before trusting the lab's ranks.</summary>
internal static class LabWarnings
{
    public static List<string> Of(LabResults results)
    {
        string?[] warnings =
        [
            NothingToRank(results),
            MissingTasks(results),
            NothingLearnt(results),
            FailedFits(results),
        ];
        return [.. warnings.OfType<string>()];
    }

    private static string? NothingToRank(LabResults results)
    {
        if (results.Tasks.Any(task => task.IsScored && !task.IsTraining))
        {
            return null;
        }

        return $"No origin that is held out has {results.Design.Options.MinPatients} patients, "
            + "so there is nothing to rank. Lower --min-patients.";
    }

    private static string? MissingTasks(LabResults results)
    {
        var members = results.Design.Models.MemberNames;
        var incomplete = results.Tasks.Where(task => task.IsScored && !task.HasAll(members)).ToList();
        if (incomplete.Count == 0)
        {
            return null;
        }

        bool LacksSome(string member) => incomplete.Exists(task => !task.Entries.ContainsKey(member));

        return $"{Wording.Count(incomplete.Count, "task")} had too little data for "
            + $"{Wording.List(members.Where(LacksSome))}. Ranks compare models only on tasks that all of them have.";
    }

    private static string? NothingLearnt(LabResults results)
    {
        if (!results.Design.Models.LearnsWeights || results.LearntEnsembles.Any(each => each.Weights.Rows.Count > 0))
        {
            return null;
        }

        return "The training outbreaks have no scored origin that every model forecast, "
            + "so the ensembles with learnt weights are left out.";
    }

    private static string? FailedFits(LabResults results)
    {
        // One fit serves all horizons of an origin.
        var fits =
            from task in results.Tasks
            from entry in task.Entries
            where entry.Value.FitFailed
            select (Model: entry.Key, task.Position, task.Origin);
        var counts = fits.Distinct()
            .CountBy(fit => fit.Model)
            .Select(count => $"{count.Value.Text()} of {count.Key}")
            .ToList();
        return counts.Count == 0
            ? null
            : $"The moving average stood in for failed fits: {Wording.List(counts, counts.Count)}.";
    }
}
