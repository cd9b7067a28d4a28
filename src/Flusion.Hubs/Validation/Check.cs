namespace Flusion.Hubs.Validation;

/// <summary>A rule that yields findings. It may rely on every stopping check before it having passed.</summary>
internal interface ICheck<in TSubject>
{
    string Name { get; }

    /// <summary>Whether a failure leaves the later checks nothing to work on.</summary>
    bool Stops { get; }

    CheckResult Run(TSubject subject);
}

/// <param name="name">The hubverse's name for the check.</param>
/// <param name="confirmation">What a pass means, as a sentence.</param>
/// <param name="stops">See <see cref="ICheck{TSubject}.Stops"/>.</param>
internal abstract class Check<TSubject>(string name, string confirmation, bool stops = false) : ICheck<TSubject>
{
    public const int MostShown = 20;

    /// <summary>A hub can require more combinations than anyone could list.</summary>
    private const int MostCounted = 10_000;

    public string Name => name;

    public bool Stops => stops;

    public CheckResult Run(TSubject subject)
    {
        List<Finding> findings;
        try
        {
            if (WhySkipped(subject) is { } reason)
            {
                return new CheckResult(name, Verdict.Skip, [reason]);
            }

            findings = [.. Inspect(subject).Take(MostCounted).OrderBy(finding => finding.IsAdvice)];
        }
        catch (InputException unreadable)
        {
            findings = [new Finding(unreadable.Problem, unreadable.WayOut)];
        }

        if (findings.Count == 0)
        {
            return new CheckResult(name, Verdict.Pass, [confirmation]);
        }

        var messages = findings.Take(MostShown).Select(finding => finding.ToString()).ToList();
        if (findings.Count > MostShown)
        {
            var hidden = Wording.Count(findings.Count - MostShown, "more finding");
            messages.Add(
                findings.Count == MostCounted ? $"At least {hidden} of this check." : $"{hidden} of this check."
            );
        }

        var verdict = findings.TrueForAll(finding => finding.IsAdvice) ? Verdict.Pass : Verdict.Fail;
        return new CheckResult(name, verdict, messages) { HasFindings = true };
    }

    protected virtual string? WhySkipped(TSubject subject) => null;

    /// <summary>An <see cref="InputException"/> counts as a finding.</summary>
    protected abstract IEnumerable<Finding> Inspect(TSubject subject);
}
