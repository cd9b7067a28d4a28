namespace Flusion.Reports;

internal enum NoticeLevel
{
    Failure,
    Warning,
    Success,
    Information,
}

/// <summary>A box at the top of the page, such as a run's warnings or the result of validation.</summary>
internal sealed record Notice(NoticeLevel Level, string Heading, IReadOnlyList<string> Lines)
{
    /// <summary>One box for all warnings, or none if there are none.</summary>
    public static IReadOnlyList<Notice> OfWarnings(IEnumerable<string> warnings) =>
        warnings.Distinct().ToList() is { Count: > 0 } lines
            ? [new(NoticeLevel.Warning, Wording.Count(lines.Count, "warning"), lines)]
            : [];
}
