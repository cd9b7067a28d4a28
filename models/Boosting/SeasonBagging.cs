using Flusion.Features;
using MathNet.Numerics;

namespace Flusion.Models.Boosting;

/// <summary>Draws the rows of a bag. Whole seasons go in or stay out, since the weeks of one season are far from independent.</summary>
internal static class SeasonBagging
{
    /// <param name="table">The table that the rows belong to.</param>
    /// <param name="rows">Every training row, origin by origin.</param>
    /// <param name="options">The share of seasons, and whether to thin the steps.</param>
    /// <param name="seed">The bag's seed.</param>
    public static List<TableRow> Draw(FeatureTable table, IReadOnlyList<TableRow> rows, GbqOptions options, Seed seed)
    {
        var random = seed.CreateRandom();
        var seasons = rows.Select(row => table.Origins[row.Origin].Season).Distinct().OrderBy(season => season.StartYear).ToList();
        var count = Math.Max(1, (int)Math.Round(seasons.Count * options.SeasonShare, 9));
        var chosen = seasons.SelectCombination(count, random).ToHashSet();

        var bag = new List<TableRow>();
        for (int first = 0, end = 0; first < rows.Count; first = end)
        {
            while (end < rows.Count && rows[end].Origin == rows[first].Origin)
            {
                end++;
            }

            if (chosen.Contains(table.Origins[rows[first].Origin].Season))
            {
                var (from, to) = options.OneStepPerWeek && random.Next(first, end) is var drawn ? (drawn, drawn + 1) : (first, end);
                for (var i = from; i < to; i++)
                {
                    bag.Add(rows[i]);
                }
            }
        }

        return bag;
    }
}
