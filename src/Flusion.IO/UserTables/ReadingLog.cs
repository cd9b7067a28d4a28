namespace Flusion.IO.UserTables;

/// <summary>What the reader of a table has to tell its user.</summary>
internal sealed class ReadingLog
{
    /// <summary>Choices that were made, each with the option that changes it.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>What was left out or looks wrong.</summary>
    public List<string> Warnings { get; } = [];
}
