using System.ComponentModel;

namespace Flusion.IO.UserTables;

internal enum DatePosition
{
    End,
    Start,
}

internal enum AbsentMeaning
{
    Zero,
    Gap,
}

internal enum RowMeaning
{
    /// <summary>A row holds the value of one series in one period.</summary>
    Periods,

    /// <summary>A row is a case, or as many cases as its value says, and rows add up.</summary>
    Cases,

    /// <summary>A period has a row for each time that it was published, and the newest counts.</summary>
    Versions,
}

internal enum ValueMeaning
{
    /// <summary>Events in the period, so that days add up.</summary>
    New,

    /// <summary>A running total, whose differences are forecast.</summary>
    Cumulative,

    /// <summary>A level such as occupied beds or a rate, so that days are averaged.</summary>
    Level,
}

/// <summary>Settles how a user's table is read. Whatever is left out is recognised from the table's content.</summary>
internal sealed record TableShape
{
    /// <summary>Stands for no column in <see cref="By"/> and <see cref="ReportDate"/>.</summary>
    public const string None = "none";

    /// <summary>Stands for every column of values in <see cref="Value"/>.</summary>
    public const string All = "all";

    [Description("The column to forecast. Several columns, or all, become a series each.")]
    public IReadOnlyList<string> Value { get; init; } = [];

    [Description("The column of dates, weeks or months.")]
    public string? DateColumn { get; init; }

    [Description("The columns that tell the series apart, or none. Counts are added up over the others.")]
    public IReadOnlyList<string> By { get; init; } = [];

    [Description("Keep only the rows with COLUMN=VALUE. Several values of one column are alternatives.")]
    public IReadOnlyList<string> Where { get; init; } = [];

    [Description("The period to forecast. Days are summed to weeks if left out.")]
    public Period? Period { get; init; }

    [Description("Whether a date is the last or the first day of its week.")]
    public DatePosition? Dates { get; init; }

    [Description("The last day of numbered weeks, and of the weeks that days are summed to.")]
    public DayOfWeek? WeekEnds { get; init; }

    [Description("Whether a period without a row had no cases, or is unknown.")]
    public AbsentMeaning? Absent { get; init; }

    [Description("Whether each row is a period of a series, cases that add up, or one of several published versions.")]
    public RowMeaning? Rows { get; init; }

    [Description("Whether the values are new events, running totals, or levels such as occupied beds.")]
    public ValueMeaning? Values { get; init; }

    [Description("The column that says when a row became known, or none.")]
    public string? ReportDate { get; init; }

    [Description("Further columns that may move before the forecast one, such as calls, wastewater or rainfall.")]
    public IReadOnlyList<string> Using { get; init; } = [];

    /// <summary>This shape, with that of <paramref name="fallback"/> where it says nothing.</summary>
    public TableShape Over(TableShape fallback) =>
        new()
        {
            Value = Value.Count > 0 ? Value : fallback.Value,
            DateColumn = DateColumn ?? fallback.DateColumn,
            By = By.Count > 0 ? By : fallback.By,
            Where = Where.Count > 0 ? Where : fallback.Where,
            Period = Period ?? fallback.Period,
            Dates = Dates ?? fallback.Dates,
            WeekEnds = WeekEnds ?? fallback.WeekEnds,
            Absent = Absent ?? fallback.Absent,
            Rows = Rows ?? fallback.Rows,
            Values = Values ?? fallback.Values,
            ReportDate = ReportDate ?? fallback.ReportDate,
            Using = Using.Count > 0 ? Using : fallback.Using,
        };
}
