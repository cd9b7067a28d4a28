namespace Flusion.IO.UserTables;

/// <summary>
/// Tells the columns of values from the other columns of numbers: ids, ages, coordinates and the like.
/// </summary>
internal static class NumberColumns
{
    // Fewer numbers than this may be consecutive, or in rising order, by chance.
    private const int FewestConsecutive = 5;
    private const int FewestInOrder = 8;

    // Numbers that are all distinct, where this many equal pairs would be expected of counts, are ids.
    private const int TiesMissed = 8;

    private const int DaysInLeapYear = 366;

    // Among this many places, one may have a name like that of a measure, and one a value with decimals.
    private const int PlacesPerOddName = 12;
    private const int FewestPlacesWithOddValue = 4;

    /// <summary>The columns that the shape names as values; none if it names none, or says "all".</summary>
    public static List<CellColumn> Named(CellTable table, IReadOnlyList<string> names)
    {
        var split = table.NamesIn(names);
        var columns = new List<CellColumn>();
        foreach (var name in split.Where(name => name != TableShape.All || table.Find(name) is not null))
        {
            var underHeadings = table.Columns.Where(column => IsPartOfName(column, name)).ToList();
            columns.AddRange(underHeadings.Count > 0 ? underHeadings : [table.Require(name, "value")]);
        }

        return [.. columns.Distinct()];
    }

    /// <summary>Whether numbers are labels, such as the code of a county or an age.</summary>
    public static bool IsLabel(CellColumn column, bool datesRepeat)
    {
        if (NameHints.Age.IsIn(column.Name) && datesRepeat && !IsAgeGroup(column.Name))
        {
            return true;
        }

        if (NameHints.Age.IsExactly(column.Name) || IsSerial(column, datesRepeat))
        {
            return true;
        }

        // In a wide table, ID is Idaho.
        var isCode = NameHints.Identifier.IsIn(column.Name) || column.Cells.Any(HasLeadingZero);
        return isCode
            && (datesRepeat || column.Cells.Count == column.Codes.Length)
            && !NameHints.Count.Covers(column.Name);
    }

    /// <summary>Whether numbers only describe the date or the place, by their name.</summary>
    public static bool IsDescription(CellColumn column)
    {
        var isFact = NameHints.PlaceFact.IsIn(column.Name) && !NameHints.Measure.IsIn(column.Name);
        var isPlaceName = Vocabulary.WordsOf(column.Name) is ["long", _, ..];
        var staysWithinYear = column.Cells.All(cell =>
            !cell.HasNumber
            || cell.Number is <= DaysInLeapYear or (>= PeriodSpelling.FirstYear and <= PeriodSpelling.LastYear)
        );
        var isTimePart = NameHints.IsTimePart(column.Name) && staysWithinYear && !column.Cells.Any(IsFraction);
        return (isFact && !isPlaceName) || (isTimePart && !IsPlaceOrCount(column));
    }

    /// <summary>Whether the column numbers the rows, perhaps with some numbers missing.</summary>
    private static bool IsSerial(CellColumn column, bool datesRepeat)
    {
        var rows = column.Codes.Length;
        var areAllDistinct = column.Cells.Count == rows && column.Cells.All(cell => cell.Kind == CellKind.Number);
        if (!areAllDistinct || rows < FewestConsecutive || !column.IsWhole)
        {
            return false;
        }

        var numbers = column.Cells.Select(cell => cell.Number).ToList();
        var span = numbers.Max() - numbers.Min();
        if (span == rows - 1)
        {
            return true;
        }

        // Running totals rise and never repeat either. "Case number" is an id all the same.
        var words = Vocabulary.WordsOf(column.Name).Except(["case", "number", "num"]);
        if (words.Any(word => NameHints.Measure.IsIn(word) || NameHints.Cumulative.IsIn(word)))
        {
            return false;
        }

        // Among n counts that are spread over a span, about n² ÷ (2 × span) pairs would be equal.
        var isTooDistinct = (double)rows * rows / (2 * span) >= TiesMissed;
        return datesRepeat && (isTooDistinct || (rows >= FewestInOrder && numbers.SequenceEqual(numbers.Order())));
    }

    /// <summary>
    /// Whether several columns hold one quantity for several places or groups, rather than several quantities.
    /// </summary>
    public static bool AreOneQuantity(IReadOnlyList<CellColumn> columns)
    {
        if (columns.Count < FewestPlacesWithOddValue && columns.DistinctBy(column => column.IsWhole).Count() > 1)
        {
            return false;
        }

        var shared = SharedWords(columns);
        var hasTotal = columns.Any(column => NameHints.Total.IsIn(column.FullName));
        if (hasTotal && shared.Exists(NameHints.Measure.IsIn))
        {
            return false;
        }

        var measures = columns.Count(column =>
            Vocabulary.WordsOf(column.FullName).Except(shared).Any(NameHints.Measure.IsIn)
        );
        return measures <= columns.Count / PlacesPerOddName;
    }

    /// <summary>Whether several columns are age groups or sexes.</summary>
    public static bool AreGroupsOfPeople(IReadOnlyList<CellColumn> columns) =>
        columns.All(column =>
            NameHints.IsTotal(column.Name) || Vocabulary.WordsOf(column.Name).TrueForAll(NameHints.People.IsIn)
        );

    /// <summary>What the values of several columns are, if their names all say it.</summary>
    public static string QuantityOf(IReadOnlyList<CellColumn> columns)
    {
        if (columns.All(column => column.Heading.Length > 0 && column.Name == columns[0].Name))
        {
            return columns[0].Name;
        }

        if (columns[0].Heading.Length > 0 && columns.All(column => column.Heading == columns[0].Heading))
        {
            return columns[0].Heading;
        }

        return SharedWords(columns).Find(NameHints.Measure.IsIn) ?? Stacking.ValuesHeader;
    }

    /// <summary>
    /// The name of a column's series: its own, without a heading or a name that all the columns share.
    /// </summary>
    public static string SeriesName(CellColumn column, string quantity)
    {
        if (column.Heading.Length > 0 && column.Name == quantity)
        {
            return column.Heading;
        }

        return column.Heading == quantity ? column.Name : column.FullName;
    }

    private static List<string> SharedWords(IReadOnlyList<CellColumn> columns)
    {
        IEnumerable<string> shared = Vocabulary.WordsOf(columns[0].FullName);
        foreach (var column in columns)
        {
            shared = shared.Intersect(Vocabulary.WordsOf(column.FullName)).ToList();
        }

        return [.. shared];
    }

    private static bool IsPartOfName(CellColumn column, string name) =>
        column.Heading.Length > 0
        && (CellTable.IsSameName(column.Name, name) || CellTable.IsSameName(column.Heading, name));

    private static bool IsAgeGroup(string name) => name.Any(char.IsDigit) || NameHints.Measure.IsIn(name);

    private static bool HasLeadingZero(Cell cell) =>
        cell is { Kind: CellKind.Number, Text: ['0', >= '0' and <= '9', ..] };

    private static bool IsFraction(Cell cell) => cell.HasNumber && !double.IsInteger(cell.Number);

    /// <summary>"SE" may be a week, or Sweden. Weeks go up by one, where counts jump about.</summary>
    private static bool IsPlaceOrCount(CellColumn column)
    {
        var jumps = 0;
        for (var row = 1; row < column.Codes.Length; row++)
        {
            jumps += Math.Abs(column[row].Number - column[row - 1].Number) > 1 ? 1 : 0;
        }

        return column.Name.Length <= 3 && 2 * jumps > column.Codes.Length;
    }
}
