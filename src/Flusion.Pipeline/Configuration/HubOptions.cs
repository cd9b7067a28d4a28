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

/// <summary>The section <c>hub:</c>.</summary>
internal sealed record HubOptions
{
    [Description("MMWR weeks end on Saturday, ISO weeks on Sunday.")]
    public WeekSystem Weeks { get; init; }

    [Description("The week of the year that starts a season.")]
    [Range(1, 52)]
    public int FirstWeekOfSeason { get; init; } = 31;

    [Description("How many weeks the newest usable week lies before the reference date.")]
    [Range(0, 8)]
    public int CutoffWeeks { get; init; } = 1;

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

    [Description(
        "Whether a submission in the Influcast layout has the column \"target\", as that hub asks from 2024/25."
    )]
    public bool TargetColumn { get; init; }

    public HubCalendar Calendar =>
        new(
            (Weeks == WeekSystem.Iso ? EpiCalendar.Iso : EpiCalendar.Mmwr) with
            {
                FirstWeekOfSeason = FirstWeekOfSeason,
            },
            CutoffWeeks
        );

    public HubWriter Writer =>
        Layout == SubmissionLayout.Influcast ? new InflucastWriter(TargetColumn) : new HubverseWriter(Format);
}
