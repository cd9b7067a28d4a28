namespace Flusion.Pipeline.Scoring;

/// <summary>How to read the truth.</summary>
/// <param name="Path">A file or folder of observations.</param>
internal sealed record TruthSource(string Path)
{
    /// <summary>Leave out releases after this date.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>A file of onset thresholds, needed to find a season's onset in a weekly series.</summary>
    public string? Thresholds { get; init; }

    /// <summary>A mistyped path should come to light before any fitting or reading.</summary>
    public void RequireExists()
    {
        if (!System.IO.Path.Exists(Path))
        {
            throw new InputException($"There is no file or folder \"{Path}\".", "Give the observations with --truth.");
        }
    }
}
