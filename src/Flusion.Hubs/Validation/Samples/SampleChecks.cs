namespace Flusion.Hubs.Validation;

internal abstract class SampleCheck(string name, string confirmation, bool stops = true)
    : Check<HubSubmission>(name, confirmation, stops)
{
    protected override string? WhySkipped(HubSubmission file) =>
        file.Samples.Count == 0 ? "The file has no samples." : null;

    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file.Samples.SelectMany(set => Inspect(file, set));

    protected abstract IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set);

    /// <summary>A finding about some samples, which starts with their rows and ids.</summary>
    protected static Finding About(HubSubmission file, IEnumerable<Sample> samples, string predicate, string fix) =>
        file.At(
            samples.SelectMany(sample => sample.Rows),
            $"sample {Wording.List(samples.Select(sample => sample.Id ?? "NA"), 3)} {predicate}.",
            fix
        );
}

internal sealed class SplMtUnique() : SampleCheck("spl_mt_unique", "No sample id is used in two model tasks.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set)
    {
        var earlier = file
            .Samples.TakeWhile(other => other != set)
            .SelectMany(other => other.Samples)
            .Select(sample => sample.Id)
            .ToHashSet();
        var reused = set.Samples.Where(sample => earlier.Contains(sample.Id)).ToList();
        return reused.Count == 0
            ? []
            :
            [
                About(
                    file,
                    reused,
                    "is also used in another model task",
                    "Give each target's samples ids of their own."
                ),
            ];
    }
}

internal sealed class SplCompoundTaskidSet()
    : SampleCheck("spl_compound_taskid_set", "Samples are joint over all that the hub asks for.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set)
    {
        if (set.Compound.Except(set.Configured).ToList() is [_, ..] finer)
        {
            yield return About(
                file,
                set.ByFixedIds[0],
                $"has a single {set.NamesOf(finer)}, but the hub fixes only {set.NamesOf(set.Configured)}",
                $"Use one id for a whole joint draw over {set.NamesOf(finer)}."
            );
        }

        foreach (var others in set.ByFixedIds.Skip(1))
        {
            yield return About(
                file,
                others,
                $"fixes {others.Key}, while most fix {set.ByFixedIds[0].Key}",
                "Draw all samples of a target in one way, each with an id of its own."
            );
        }
    }
}

internal sealed class SplCompoundTid()
    : SampleCheck("spl_compound_tid", "Each sample has one value of each compound task id.")
{
    // Derived ids play no part in finding the compound set. They must be fixed too, unless the samples are coarser than
    // the hub asks.
    protected override IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set) =>
        (set.Configured.Intersect(file.FreeColumns).SequenceEqual(set.Compound) ? set.Configured : set.Compound)
            .Select(column =>
                (Name: file.TaskColumns[column], Samples: set.Samples.Where(sample => !sample.Fixes(column)).ToList())
            )
            .Where(mixed => mixed.Samples.Count > 0)
            .Select(mixed =>
                About(file, mixed.Samples, $"has several values of {mixed.Name}", "Give it one, or split the sample.")
            );
}

internal sealed class SplNonCompoundTid() : SampleCheck("spl_non_compound_tid", "All samples cover the same tasks.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set)
    {
        List<int> varying = [.. file.FreeColumns.Except(set.Compound)];
        var names = set
            .Samples.SelectMany(sample => sample.Tasks)
            .Distinct()
            .ToDictionary(task => task, task => set.Describe(task, varying));
        IEnumerable<string> CoveredBy(Sample sample) =>
            sample.Tasks.Select(task => names[task]).Distinct().Order(StringComparer.Ordinal);

        var kinds = set
            .Samples.GroupBy(sample => SubmittedFile.KeyOf(CoveredBy(sample)))
            .OrderByDescending(kind => kind.Count())
            .ToList();
        var usual = CoveredBy(kinds[0].First()).ToList();
        foreach (var kind in kinds.Skip(1))
        {
            var covered = CoveredBy(kind.First()).ToList();
            var difference = usual.Except(covered).FirstOrDefault() is { } lacking
                ? $"lacks {lacking}"
                : $"has {covered.Except(usual).First()}";
            yield return About(
                file,
                kind,
                $"{difference}, unlike most others",
                $"Let every sample cover the same {set.NamesOf(varying)}."
            );
        }
    }
}

internal sealed class SplN() : SampleCheck("spl_n", "The number of samples is one that the hub allows.", stops: false)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file, SampleSet set)
    {
        var fewest = set.Rule.Fewest;
        var most = set.Rule.Most;
        var units = set
            .Samples.GroupBy(sample => SubmittedFile.KeyOf(set.Compound.Select(column => sample.Tasks[0].Task[column])))
            .Select(unit => unit.ToList())
            .ToList();
        var usual = units.CountBy(unit => unit.Count).MaxBy(size => size.Value).Key;
        return units
            .Where(unit => unit.Count != usual || unit.Count < fewest || unit.Count > most)
            .Select(unit =>
                file.At(
                    unit.SelectMany(sample => sample.Rows),
                    $"there {(unit.Count == 1 ? "is" : "are")} {Wording.Count(unit.Count, "sample")} for "
                        + $"{set.Describe(unit[0].Tasks[0], set.Compound)}.",
                    fewest == most
                        ? $"Give exactly {fewest.Text()}."
                        : $"Give the same number everywhere, from {fewest.Text()} to {most.Text()}."
                )
            );
    }
}
