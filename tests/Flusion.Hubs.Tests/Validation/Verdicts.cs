using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

/// <summary>Short ways to validate a file and to ask what a check said.</summary>
internal static class Verdicts
{
    public static FileReport Validate(this SmallHub hub, params IEnumerable<string> rows) =>
        new HubValidator(hub.Root).Validate(hub.Submit(rows));

    public static CheckResult Of(this FileReport report, string check) =>
        report.Results.Single(result => result.Check == check);

    /// <summary>Asserts that this check alone fails, and returns its message.</summary>
    public static string FailsOnly(this FileReport report, string check)
    {
        Assert.Equal([check], report.Failures.Select(failure => failure.Check));
        return report.Of(check).Message;
    }

    public static void Passes(this FileReport report) =>
        Assert.Empty(report.Failures.Select(failure => $"{failure.Check}: {failure.Message}"));
}
