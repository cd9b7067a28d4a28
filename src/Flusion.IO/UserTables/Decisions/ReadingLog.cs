namespace Flusion.IO.UserTables;

/// <summary>Collects what the reader of a table has to tell its user.</summary>
internal sealed class ReadingLog
{
    public List<Decision> Decisions { get; } = [];

    public List<Message> Remarks { get; } = [];

    public List<Message> Warnings { get; } = [];

    /// <summary>The rows that were not used.</summary>
    public List<RowsLeftOut> LeftOut { get; } = [];

    public void Decide(Message chosen, Message? evidence, params IReadOnlyList<Choice> alternatives) =>
        Decisions.Add(new Decision(chosen, evidence, alternatives));

    /// <summary>Records a decision that loses values, or may well be wrong, and warns of it.</summary>
    public void Warn(Decision decision)
    {
        Decisions.Add(decision with { IsRoutine = true });
        Warnings.Add(decision.AsNote());
    }

    /// <summary>Accounts for rows that are not used, and returns that account; null if there are none.</summary>
    /// <param name="table">Their table.</param>
    /// <param name="rows">Their indices, in rising order.</param>
    /// <param name="reason">Why, as a clause.</param>
    public Message? LeaveOut(CellTable table, IEnumerable<int> rows, Message reason)
    {
        var count = 0;
        var first = 0;
        foreach (var row in rows)
        {
            first = count++ == 0 ? row : first;
        }

        if (count == 0)
        {
            return null;
        }

        LeftOut.Add(new RowsLeftOut(count, table.WhereIs(first), reason) { AreCells = table.IsStacked });
        return LeftOut[^1].AsNote();
    }

    public void Remark(Message? remark) => Remarks.AddRange(remark is null ? [] : [remark]);

    public void Warn(Message? warning) => Warnings.AddRange(warning is null ? [] : [warning]);
}
