using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Hubs;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Configuration;

internal enum WeekSystem
{
    Mmwr,
    Iso,
}

internal enum SubmissionLayout
{
    Hubverse,
    Influcast,
}

/// <summary>What a submission cannot do without.</summary>
internal enum NeededTarget
{
    /// <summary>The round's first weekly target.</summary>
    Main,

    /// <summary>Any one of its weekly targets.</summary>
    Any,
}

/// <summary>The section <c>hub:</c>.</summary>
internal sealed record HubOptions
{
    [Description("MMWR weeks end on Saturday, ISO weeks on Sunday.")]
    public WeekSystem Weeks { get; init; }

    [Description("The day on which weeks end, if neither Saturday nor Sunday.")]
    public DayOfWeek? WeekEndsOn { get; init; }

    [Description("The week of the year that starts a season.")]
    [Range(1, 52)]
    public int FirstWeekOfSeason { get; init; } = 31;

    [Description("How many weeks the newest usable week lies before the reference date.")]
    [Range(0, 8)]
    public int CutoffWeeks { get; init; } = 1;

    [Description("The days from the end of horizon 0 to the date that names the round, where the two differ.")]
    [Range(-28, 28)]
    public int RoundDateOffset { get; init; }

    [Description(
        "The days from the date that names a round to its deadline. A replay sees what was published up to "
            + "a day after it. If left out, the hub's due date, but no later than the round's date."
    )]
    [Range(-28, 28)]
    public int? DeadlineDays { get; init; }

    [Description("A place whose data end more weeks than this before the cut-off is left out.")]
    [Range(0, 8)]
    public int MostWeeksLate { get; init; } = 2;

    [Description("The folders and columns of a submission.")]
    public SubmissionLayout Layout { get; init; }

    [Description("The file format of a submission in the hubverse layout.")]
    public HubFileFormat Format { get; init; }

    [Description(
        "The targets to make: those that the hub lists for the round, only the main target's quantiles, or all."
    )]
    public TargetChoice Targets { get; init; }

    [Description("Whether a run fails without its main target, or only if it can make none of the weekly targets.")]
    public NeededTarget Needs { get; init; }

    [Description(
        "Whether a submission in the Influcast layout has the column \"target\", as that hub asks from 2024/25."
    )]
    public bool TargetColumn { get; init; }

    public HubCalendar Calendar =>
        new(WeekCalendar with { FirstWeekOfSeason = FirstWeekOfSeason }, CutoffWeeks)
        {
            HubDateOffset = RoundDateOffset,
            DeadlineDays = DeadlineDays,
        };

    public HubWriter Writer =>
        Layout == SubmissionLayout.Influcast ? new InflucastWriter(TargetColumn) : new HubverseWriter(Format);

    private EpiCalendar WeekCalendar =>
        (WeekEndsOn, Weeks) switch
        {
            ({ } lastDay, _) => new EpiCalendar(lastDay),
            (_, WeekSystem.Iso) => EpiCalendar.Iso,
            _ => EpiCalendar.Mmwr,
        };
}
