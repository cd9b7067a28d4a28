using System.ComponentModel;

namespace Flusion.IO.Surveillance;

/// <summary>A publisher whose files are known by their header, wherever they lie in the data folder.</summary>
internal enum KnownSource
{
    Nhsn,
    Nssp,
    Ilinet,
    Nrevss,
    Flusurv,
    Burden,
}

/// <summary>What the date of a row stands for.</summary>
internal enum RowDates
{
    /// <summary>The last day of a week.</summary>
    WeekEnd,

    /// <summary>Any day of the week, such as its first.</summary>
    AnyDay,

    /// <summary>A day; the signal is the sum over each whole week.</summary>
    DailySum,

    /// <summary>A day; the signal is the mean over each whole week.</summary>
    DailyMean,

    /// <summary>A day, and the signal stays daily.</summary>
    Daily,
}

/// <summary>Which files hold a signal, and how to read them.</summary>
internal sealed record SourceOptions : ICheckedOptions
{
    [Description("Path patterns below the data folder, such as rsv/*.csv, of the plain tables that hold the signal.")]
    public IReadOnlyList<string> Files { get; init; } = [];

    [Description("A publisher whose own layouts are recognised by their header, wherever the files lie.")]
    public KnownSource? Source { get; init; }

    [Description("The column with the values, where it is not the layout's usual one.")]
    public string? Column { get; init; }

    [Description("In a table with a target column, the target whose rows are taken.")]
    public string? Target { get; init; }

    [Description("What the values measure. If left out, that of the source, or else count.")]
    public SignalUnit? Unit { get; init; }

    [Description(
        "What a plain table's dates are: a week's last day, any day of it, or single days to be summed, "
            + "averaged or kept."
    )]
    public RowDates Dates { get; init; } = RowDates.WeekEnd;

    [Description("Keep only these places. A table without a column of places is about the one place named here.")]
    public IReadOnlyList<string> Places { get; init; } = [];

    public SignalUnit UnitOfValues =>
        Unit
        ?? Source switch
        {
            KnownSource.Nssp => SignalUnit.Proportion,
            KnownSource.Ilinet or KnownSource.Nrevss or KnownSource.Flusurv => SignalUnit.Rate,
            _ => SignalUnit.Count,
        };

    /// <summary>The disease that the target names, which picks the column in a publisher's table of several.</summary>
    public Disease? Disease => Diseases.NamedIn(Target ?? "") is [var only] ? only : null;

    /// <summary>Whether the values are counts from a table of the user's own, and not a publisher's.</summary>
    public bool IsOwnCount => Source is null && UnitOfValues == SignalUnit.Count;

    public TimeStep Step => Dates == RowDates.Daily ? Period.Day : Period.Week;

    public IEnumerable<OptionProblem> Check() =>
        Files
            .Where(pattern => !PathPatterns.IsValid(pattern))
            .Select(pattern => new OptionProblem(
                nameof(Files),
                $"\"{pattern}\" is not a path below the data folder.",
                "Write a pattern such as rsv/*.csv, and name the folder with --data."
            ));
}
