using Flusion.Features;
using MathNet.Numerics;

namespace Flusion.Models.Boosting;

/// <summary>
/// Decides which rows each bag leaves out: whole seasons or, in a history of under four seasons, blocks of weeks. The
/// bags take turns through a shuffled list, so that every season is left out about equally often.
/// </summary>
internal sealed class HeldOutGroups
{
    private const int FewestGroups = 4;
    private const int BlockDays = 8 * 7;

    private readonly int[] turnOfRow;
    private readonly int groups;
    private readonly int heldOut;

    /// <param name="table">The table that the rows belong to.</param>
    /// <param name="rows">At least two.</param>
    /// <param name="trainingShare">
    /// The share of the groups that a bag trains on. At least one is trained on, and one left out.
    /// </param>
    /// <param name="seed">The fit's seed.</param>
    public HeldOutGroups(FeatureTable table, IReadOnlyList<TableRow> rows, double trainingShare, Seed seed)
    {
        Func<TableRow, int, int>[] coarsestFirst =
        [
            (row, _) => table.Origins[row.Origin].Season.StartYear,
            (row, _) => table.Origins[row.Origin].Date.DayNumber / BlockDays,
            (row, _) => table.Origins[row.Origin].Date.DayNumber,
        ];
        var keys = coarsestFirst
            .Select(keyOf => rows.Select(keyOf).ToArray())
            .FirstOrDefault(candidate => candidate.Distinct().Count() >= FewestGroups)
            ?? [.. Enumerable.Range(0, rows.Count)];
        var turns = keys.Distinct()
            .Order()
            .SelectPermutation(seed.CreateRandom())
            .Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        turnOfRow = Array.ConvertAll(keys, key => turns[key]);
        groups = turns.Count;
        heldOut = Math.Clamp((int)Math.Round(groups * (1 - trainingShare)), 1, groups - 1);
    }

    /// <summary>Whether a bag leaves out the row with this position among the rows.</summary>
    public bool LeavesOut(int bag, int position) =>
        (turnOfRow[position] + ((long)bag * (groups - heldOut))) % groups < heldOut;
}
