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
            var coarser = new Message("period-not-possible", ("own", own.Period), ("wanted", wanted));
            throw new InputException(coarser.At(where)) { Choices = [TableChoices.For(own.Period)] };
        }

        return own.Period;
    }
}
