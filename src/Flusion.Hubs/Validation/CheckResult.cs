namespace Flusion.Hubs.Validation;

internal enum Verdict
{
    Pass,
    Fail,
    Skip,
}

/// <summary>What one check says about one file.</summary>
/// <param name="Check">Its name in the hubverse.</param>
/// <param name="Verdict">The outcome.</param>
/// <param name="Messages">One for each finding; otherwise what was confirmed, or why the check did not run.</param>
internal sealed record CheckResult(string Check, Verdict Verdict, IReadOnlyList<string> Messages)
{
    /// <summary>True for a failure, and for a pass with advice.</summary>
    public bool HasFindings { get; init; }

    /// <summary>True for a check that was skipped because it is R code, and that the hub will run.</summary>
    public bool IsLeftToHub { get; init; }

    public string Message => string.Join(' ', Messages);
}

/// <summary>Every check of one file, in running order.</summary>
internal sealed record FileReport(string File, IReadOnlyList<CheckResult> Results)
{
    public IEnumerable<CheckResult> Failures => Results.Where(result => result.Verdict == Verdict.Fail);

    public bool IsValid => !Failures.Any();

    /// <summary>The names of the checks that only the hub can run, since they are R code.</summary>
    public IReadOnlyList<string> LeftToHub =>
        [.. Results.Where(result => result.IsLeftToHub).Select(result => result.Check)];

    /// <summary>"valid" or "fails a and b", and which checks could not be run.</summary>
    public string Summary
    {
        get
        {
            var verdict = IsValid ? "valid" : $"fails {Wording.List(Failures.Select(result => result.Check))}";
            return LeftToHub.Count == 0
                ? verdict
                : $"{verdict}; not checked, since the hub runs R code for that: {Wording.List(LeftToHub, most: 100)}";
        }
    }
}

/// <summary>One fault.</summary>
/// <param name="Problem">What is wrong, with the value found and, first, the rows.</param>
/// <param name="Fix">What to do about it.</param>
internal sealed record Finding(string Problem, string Fix)
{
    /// <summary>Whether the hub accepts the file all the same.</summary>
    public bool IsAdvice { get; init; }

    public override string ToString() => $"{(IsAdvice ? "Accepted, but check: " : "")}{Problem} {Fix}";
}
