namespace Flusion.IO.UserTables;

/// <summary>What the user has settled, as decisions, so that a front end can offer to change it again.</summary>
internal static class GivenSettings
{
    public static IEnumerable<Decision> AsDecisions(TableShape shape)
    {
        Decision?[] decisions =
        [
            Of(shape.Dates, TableChoices.For),
            Of(shape.Absent, TableChoices.For),
            Of(shape.Values, TableChoices.For),
            Of(shape.Rows, TableChoices.For),
            Of(shape.Period, TableChoices.For),
            Of(shape.WeekEnds, day => TableChoices.For(new EpiCalendar(day)), [DayOfWeek.Saturday, DayOfWeek.Sunday]),
        ];
        return decisions.OfType<Decision>();
    }

    private static Decision? Of<T>(T? given, Func<T, Choice> choiceFor, T[]? offered = null)
        where T : struct, Enum
    {
        if (given is not { } chosen)
        {
            return null;
        }

        var others = (offered ?? Enum.GetValues<T>()).Where(other => !other.Equals(chosen)).Select(choiceFor);
        var taken = new Message("taken", ("meaning", choiceFor(chosen).Meaning));
        return new Decision(taken, new Message("shown-by-setting"), [.. others]) { IsRoutine = true };
    }
}
