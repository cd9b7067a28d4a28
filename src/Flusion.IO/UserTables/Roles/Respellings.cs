using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Joins the spellings of one label. Two labels are one if they never share a date, and either differ only in accents,
/// spaces and punctuation, or follow each other under one code.
/// </summary>
internal static class Respellings
{
    // Shorter labels and those with digits, such as "A+" and "<5", mean something by their punctuation.
    private const int FewestLetters = 4;

    /// <summary>The table with the newest spelling of each label throughout.</summary>
    public static DatedTable Join(DatedTable dated, SortedColumns columns, ReadingLog log)
    {
        var all = dated.Table.Columns.ToList();
        var codes = columns.Labels.FindAll(Groupings.IsCode);
        foreach (var names in columns.Labels.Except(codes).Where(label => label.Cells.Count > 1))
        {
            var code = codes.Where(code => StandsFor(code, names, columns.Groupings)).MaxBy(code => code.Cells.Count);
            all[all.IndexOf(names)] = Joined(names, code, dated.Times.Event.Days, log);
        }

        return all.SequenceEqual(dated.Table.Columns)
            ? dated
            : dated with
            {
                Table = dated.Table with { Columns = all },
            };
    }

    /// <summary>Whether most codes have one name. A county's state does not stand for the county.</summary>
    private static bool StandsFor(CellColumn code, CellColumn names, Groupings groupings)
    {
        var pairs = groupings.Of([code, names]).Count;
        var isNamedAsCode = NameHints.Identifier.IsIn(code.Name) && NameHints.Place.IsIn(names.Name);
        return 2 * groupings.Of(names).Count >= pairs
            && pairs < (2 * groupings.Of(code).Count) + (isNamedAsCode ? 1 : 0);
    }

    private static CellColumn Joined(CellColumn names, CellColumn? code, int[] days, ReadingLog log)
    {
        var spellings = code is null ? RowGroups.By(names) : RowGroups.By(names).And(RowGroups.By(code));
        var rowsOf = spellings.RowsOfEach();
        var codes = names.Codes.ToArray();
        var changed = new List<Message>();
        string IdentityOf(int row) =>
            code is not null && !code[row].IsEmpty ? $"#{code[row].Text}" : CellText.Key(names[row].Text);
        foreach (var alike in rowsOf.GroupBy(rows => IdentityOf(rows[0])).Where(alike => alike.Count() > 1))
        {
            var inOrder = alike
                .OrderBy(rows => rows.Select(row => days[row]).Order().ElementAt(rows.Length / 2))
                .ToList();
            if (!AreOne(inOrder, names, days, hasCode: alike.Key.StartsWith('#')))
            {
                continue;
            }

            var newest = inOrder[^1][0];
            foreach (var rows in inOrder.SkipLast(1))
            {
                Array.ForEach(rows, row => codes[row] = names.Codes[newest]);
                changed.Add(
                    new Message(
                        "respelling",
                        ("old", CellText.Shown(names[rows[0]].Text)),
                        ("new", CellText.Shown(names[newest].Text))
                    )
                );
            }
        }

        if (changed.Count == 0)
        {
            return names;
        }

        log.Remark(new Message("respellings", ("column", names.Shown), ("spellings", changed)));
        return names.With(names.Cells, codes);
    }

    private static bool AreOne(List<int[]> spellings, CellColumn names, int[] days, bool hasCode)
    {
        var dates = spellings.ConvertAll(rows => rows.Select(row => days[row]).ToHashSet());
        var keys = spellings.Select(rows => CellText.Key(names[rows[0]].Text)).Distinct().ToList();
        if (keys is [{ Length: >= FewestLetters } key] && !key.Any(char.IsDigit))
        {
            return dates.Sum(own => own.Count) == dates.SelectMany(own => own).Distinct().Count();
        }

        return hasCode && dates.Zip(dates.Skip(1)).All(pair => ComesBefore(pair.First, pair.Second));
    }

    /// <summary>
    /// Whether all dates of one spelling precede those of the next, but for one that may be mistyped.
    /// </summary>
    private static bool ComesBefore(HashSet<int> earlier, HashSet<int> later)
    {
        var (last, first) = (earlier.Max(), later.Min());
        var overlapping = Math.Min(earlier.Count(day => day >= first), later.Count(day => day <= last));
        return overlapping <= (Math.Min(earlier.Count, later.Count) > 1 ? 1 : 0);
    }
}
