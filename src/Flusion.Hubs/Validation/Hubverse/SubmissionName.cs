using System.Text.RegularExpressions;

namespace Flusion.Hubs.Validation;

/// <summary>The parts of a file name such as <c>2024-01-06-team-model.csv</c>.</summary>
internal sealed partial record SubmissionName(string RoundId, string ModelId, string Extension)
{
    public static SubmissionName? Parse(string fileName) =>
        Pattern().Match(fileName) is { Success: true, Groups: var parts }
            ? new SubmissionName(parts["round"].Value, parts["model"].Value, parts["extension"].Value)
            : null;

    [GeneratedRegex(
        @"\A(?<round>[0-9]{4}-[0-9]{2}-[0-9]{2}|[A-Za-z0-9_]+)-(?<model>[A-Za-z0-9_]+-[A-Za-z0-9_]+)"
            + @"(\.(snappy|gzip|gz|brotli|zstd|lz4|lzo|bz2))?\.(?<extension>[A-Za-z0-9]+)\z"
    )]
    private static partial Regex Pattern();
}
