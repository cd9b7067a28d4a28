namespace Flusion.Hubs.Validation;

internal static class CheckSequence
{
    /// <summary>Runs checks in order. After a stopping failure the rest are listed as skipped.</summary>
    public static IEnumerable<CheckResult> Run<TSubject>(TSubject subject, IEnumerable<ICheck<TSubject>> checks)
    {
        string? stoppedBy = null;
        foreach (var check in checks)
        {
            var result = stoppedBy is null
                ? check.Run(subject)
                : new CheckResult(check.Name, Verdict.Skip, [$"Not run, since {stoppedBy} failed."]);
            stoppedBy ??= check.Stops && result.Verdict == Verdict.Fail ? check.Name : null;
            yield return result;
        }
    }
}
