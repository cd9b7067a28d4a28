using Flusion.Features;
using MathNet.Numerics;

namespace Flusion.Models.Boosting;

/// <summary>
/// Draws the rows of a bag. Whole seasons go in or stay out, since the weeks of one season are far from independent.
/// </summary>
internal static class SeasonBagging
{
    /// <param name="table">The table that the rows belong to.</param>
    /// <param name="rows">Every training row, origin by origin.</param>
    /// <param name="options">The share of seasons, and whether to thin the steps.</param>
    /// <param name="seed">The bag's seed.</param>
    public static List<TableRow> Draw(FeatureTable table, IReadOnlyList<TableRow> rows, GbqOptions options, Seed seed)
    {
        var random = seed.CreateRandom();
        var seasons = rows.Select(row => table.Origins[row.Origin].Season)
            .Distinct()
            .OrderBy(season => season.StartYear)
            .ToList();
        var count = Math.Max(1, (int)Math.Round(seasons.Count * options.SeasonShare, 9));
        var chosen = seasons.SelectCombination(count, random).ToHashSet();
        return Thin([.. rows.Where(row => chosen.Contains(table.Origins[row.Origin].Season))], options, random);
    }

    /// <summary>Keeps one random row of each origin, if the options ask for that.</summary>
    public static List<TableRow> Thin(List<TableRow> rows, GbqOptions options, Random random)
    {
        if (!options.OneStepPerWeek)
        {
            return rows;
        }

        var kept = new List<TableRow>();
        for (int first = 0, end = 0; first < rows.Count; first = end)
        {
            while (end < rows.Count && rows[end].Origin == rows[first].Origin)
            {
                end++;
            }

            kept.Add(rows[random.Next(first, end)]);
        }

        return kept;
    }
}
