using Flusion.IO.UserTables;
using Flusion.Pipeline.Tables;

namespace Flusion.Pipeline;

/// <summary>The length of one step of a table's forecast.</summary>
public enum TablePeriod
{
    /// <summary>A day, with the effects of weekdays.</summary>
    Day,

    /// <summary>A week.</summary>
    Week,

    /// <summary>A calendar month.</summary>
    Month,
}

/// <summary>
/// Settles how a <see cref="CaseTable"/> is read. Whatever is left out is recognised from the content. The section
/// <c>table:</c> of a configuration has further choices.
/// </summary>
public sealed record TableColumns
{
    /// <summary>The column to forecast.</summary>
    public string? Value { get; init; }

    /// <summary>The column of dates, weeks or months.</summary>
    public string? Date { get; init; }

    /// <summary>The columns that tell the series apart.</summary>
    public IReadOnlyList<string> By { get; init; } = [];

    /// <summary>Keep only the rows that match, each written as COLUMN=VALUE.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The period to forecast; the table's own if null, but weeks for a table of days.</summary>
    public TablePeriod? Period { get; init; }

    /// <summary>Further columns that may move earlier than the values, such as calls or wastewater.</summary>
    public IReadOnlyList<string> Using { get; init; } = [];

    /// <summary>Read the table as it was on this day, without anything that became known later.</summary>
    public DateOnly? AsOf { get; init; }

    internal TableRequest ToRequest() =>
        new()
        {
            Shape = ToShape(),
            AsOf = AsOf,
            WithReport = false,
            Writer = LibraryWords.Writer,
        };

    private TableShape ToShape() =>
        new()
        {
            Value = Value is null ? [] : [Value],
            DateColumn = Date,
            By = By,
            Where = Where,
            Using = Using,
            Period = Period switch
            {
                TablePeriod.Day => Core.Period.Day,
                TablePeriod.Week => Core.Period.Week,
                TablePeriod.Month => Core.Period.Month,
                _ => null,
            },
        };
}
