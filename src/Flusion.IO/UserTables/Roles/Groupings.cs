namespace Flusion.IO.UserTables;

/// <summary>Finds the columns that tell a table's series apart, among all that hold labels.</summary>
internal sealed class Groupings(RowGroups dates)
{
    // Ids may repeat, as when a patient has two tests, but no series has so few rows.
    private const double LeastShareOfRowNames = 0.7;
    private const int FewestRowsToName = 8;

    // A code of a series has rows on at least this share of the dates, on average.
    private const double LeastDatesOfCode = 0.3;

    // Pairs of this many columns are tried as codes.
    private const int MostCodesTried = 6;

    // With the right codes, rows hardly repeat, and at least half of all series and dates have one.
    private const double LeastDistinctRows = 0.99;
    private const double LeastFill = 0.5;

    // The week in which a season changes may be listed under both.
    private const double MostSeasonsOfDate = 1.1;

    // Shorter labels are abbreviations, longer ones are remarks, and those with more digits are codes.
    private const int LongestAbbreviation = 3;
    private const int LongestName = 60;
    private const double MostDigitsOfName = 0.6;

    private readonly Dictionary<CellColumn, RowGroups> known = [];

    public RowGroups Of(CellColumn column)
    {
        if (!known.TryGetValue(column, out var groups))
        {
            known[column] = groups = RowGroups.By(column);
        }

        return groups;
    }

    /// <summary>The series that these columns tell apart.</summary>
    public RowGroups Of(IEnumerable<CellColumn> columns) =>
        columns.Select(Of).Aggregate(RowGroups.One(dates.Of.Length), (left, right) => left.And(right));

    /// <summary>The number of distinct pairs of a series and a date.</summary>
    public int CountKeys(IEnumerable<CellColumn> columns) => Of(columns).And(dates).Count;

    /// <summary>Whether nearly every row has a label of its own, as the cases of a line list do.</summary>
    public bool NamesRows(CellColumn column) =>
        dates.Count > 1
        && column.Codes.Length >= FewestRowsToName
        && Of(column).Count > LeastShareOfRowNames * column.Codes.Length;

    /// <summary>Whether a column holds codes and not names.</summary>
    public static bool IsCode(CellColumn label) => Preference(label) <= 1;

    /// <summary>
    /// Leaves out each label that tells no more rows apart than the date and the other labels do: a season, an id
    /// beside a name, a county's state, or a remark.
    /// </summary>
    public List<CellColumn> Fewest(IReadOnlyList<CellColumn> labels)
    {
        var kept = labels.Where(label => Of(label).Count > 1 && !IsSeason(label)).ToList();
        kept = kept.FindAll(label => !kept.Exists(other => ChangesOverTimeWithin(label, other)));
        var preference = kept.ToDictionary(label => label, Preference);
        var leastWantedFirst = kept.AsEnumerable().Reverse().OrderBy(label => preference[label]).ToList();
        foreach (var label in leastWantedFirst)
        {
            var others = kept.FindAll(other =>
                other != label && preference[other] >= preference[label] && !HasBlanks(other)
            );
            if (others.Select(Of).Any(other => other.Determines(Of(label))))
            {
                kept.Remove(label);
            }
        }

        foreach (var label in leastWantedFirst.Where(kept.Contains))
        {
            var others = Of(kept.Where(other => other != label));

            // Two places are two series even if they never report on the same date.
            var isPlace = NameHints.Place.IsIn(label.Name) && !NameHints.Identifier.IsIn(label.Name);

            // A country names the rows that have no province.
            if (isPlace && kept.Exists(other => other != label && HasBlanks(other)))
            {
                continue;
            }

            if (others.Determines(Of(label)) || (!isPlace && others.And(dates).Determines(Of(label))))
            {
                kept.Remove(label);
            }
        }

        return kept;
    }

    /// <summary>
    /// The one or two columns of whole numbers that must be labels, since rows repeat without them and fill a table of
    /// series and dates with them. Empty if there are none.
    /// </summary>
    public List<CellColumn> CodesAmong(IReadOnlyList<CellColumn> numbers, IReadOnlyList<CellColumn> labels)
    {
        var rows = dates.Of.Length;
        var possible = numbers
            .Where(column => column.IsWhole && !NameHints.Measure.IsIn(column.Name))
            .Where(column => Of(column).Count * LeastDatesOfCode * dates.Count <= rows)
            .Take(MostCodesTried)
            .ToList();
        var choices = possible.ConvertAll(column => new List<CellColumn> { column });
        foreach (var (index, first) in possible.Index())
        {
            foreach (var second in possible.Skip(index + 1))
            {
                choices.Add([first, second]);
            }
        }

        return choices.Find(codes => codes.Count < numbers.Count && FillsTable([.. labels, .. codes])) ?? [];
    }

    /// <summary>A season follows the date, even where one week is listed under two seasons.</summary>
    private bool IsSeason(CellColumn label) =>
        label.Cells.All(cell => cell.IsEmpty || PeriodSpelling.SeasonOf(cell.Text) is not null)
        && dates.And(Of(label)).Count <= MostSeasonsOfDate * dates.Count;

    /// <summary>Whether each of another label's groups has one such label after another, as it has sources.</summary>
    private bool ChangesOverTimeWithin(CellColumn label, CellColumn other) =>
        !NameHints.Place.IsIn(label.Name)
        && Of(label).Count > Of(other).Count
        && Of(label).Determines(Of(other))
        && Of(other).And(dates).Determines(Of(label));

    private static bool HasBlanks(CellColumn label) =>
        NameHints.Place.IsIn(label.Name) && label.Cells.Any(cell => cell.Text.Length == 0);

    private bool FillsTable(List<CellColumn> labels)
    {
        var rows = dates.Of.Length;
        return CountKeys(labels) >= LeastDistinctRows * rows && rows >= LeastFill * Of(labels).Count * dates.Count;
    }

    /// <summary>Names are kept before codes, and places before other labels.</summary>
    private static int Preference(CellColumn label)
    {
        if (label.IsNumeric)
        {
            return 0;
        }

        var length = label.Cells.Average(cell => cell.Text.Length);
        var digits = label.Cells.Average(cell => cell.Text.Count(char.IsDigit));
        var areKeys = label.Cells.All(cell =>
            cell.Text.Length == label.Cells[0].Text.Length && cell.Text.Any(char.IsDigit) && !cell.Text.Contains(' ')
        );
        if (
            NameHints.Identifier.IsIn(label.Name)
            || length is <= LongestAbbreviation or > LongestName
            || digits > MostDigitsOfName * length
            || areKeys
        )
        {
            return 1;
        }

        return NameHints.Place.IsIn(label.Name) ? 3 : 2;
    }
}
