namespace Flusion.IO.UserTables;

/// <summary>The period to forecast: that of the table, but weeks for a table of days.</summary>
internal static class WantedPeriod
{
    public static Period Of(Timeline own, TableShape shape, SourceLine where)
    {
        if (own.Period == Period.Day)
        {
            return shape.Period ?? Period.Week;
        }

        if (shape.Period is { } wanted && wanted != own.Period)
        {
            throw new InputException(
                where,
                $"the table is {own.Adjective}, and its {own.Noun}s cannot be made into {Timeline.NounOf(wanted)}s.",
                "Leave out --period, or give a table of days."
            );
        }

        return own.Period;
    }
}
