using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Configuration;

/// <summary>The section <c>periods:</c>, with what differs between tables of days, weeks and months.</summary>
internal sealed record PeriodsOptions
{
    [Description("For a table of days.")]
    public PeriodLimits Day { get; init; } =
        new()
        {
            MostSteps = 56,
            MostLate = 14,
            Tracked = 156,
        };

    [Description("For a table of weeks.")]
    public PeriodLimits Week { get; init; } =
        new()
        {
            MostSteps = 52,
            MostLate = 4,
            Tracked = 26,
        };

    [Description("For a table of months.")]
    public PeriodLimits Month { get; init; } =
        new()
        {
            MostSteps = 26,
            MostLate = 2,
            Tracked = 12,
        };

    public PeriodLimits Of(Period period) =>
        period switch
        {
            Period.Day => Day,
            Period.Week => Week,
            _ => Month,
        };
}

/// <summary>An entry under <c>periods:</c>. Each number counts periods of that length.</summary>
internal sealed record PeriodLimits
{
    [Description("The furthest that a table may be forecast.")]
    [Range(1, 400)]
    public int MostSteps { get; init; }

    [Description("A series that ends more periods than this before the table's newest is left out.")]
    [Range(0, 400)]
    public int MostLate { get; init; }

    [Description("How far back the report's track record starts. A backtest starts twice as far back.")]
    [Range(1, 4000)]
    public int Tracked { get; init; }
}
