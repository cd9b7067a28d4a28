using Flusion.IO.Text;

namespace Flusion.IO.Outbreaks;

/// <summary>
/// Outbreaks as a table with a row for each day of each. A real series may leave out all but the days and the patients.
/// </summary>
internal static class OutbreakFile
{
    public const int MostDays = 5_000;

    /// <summary>The days of all outbreaks together, gaps included.</summary>
    private const int MostCells = InputLimits.Rows;

    private static readonly string[] Patients = ["hospitalised", "hospitalized"];
    private static readonly string[] Optional = ["infectious", "mobility", "r_eff", "new_cases"];

    /// <summary>
    /// The outbreaks in the order of their names, numbers by their value. Rows may come in any order.
    /// </summary>
    public static IReadOnlyList<Outbreak> Read(string path, TextOptions? options = null)
    {
        using var table = TableReader.Open(path, options, header => header.Has(Patients));
        int[] columns = [table.Header.Require(Patients), .. Optional.Select(name => table.Header.Find(name))];
        var nameColumn = table.Header.Find("outbreak");
        var timeColumn = table.Header.Require("day", "date");
        var isDated = !table.Header.Has("day");
        var rowsByName = new Dictionary<string, Dictionary<int, double[]>>();
        var spellings = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var unnamed = Path.GetFileName(path).Split('.')[0] is { Length: > 0 } stem ? stem : "series";
        while (table.Read())
        {
            var name =
                nameColumn < 0 ? unnamed
                : table.Text(nameColumn) is { Length: > 0 } text ? text
                : throw table.Fault(nameColumn, "names no outbreak.", "Fill it in on every row.");
            var day = isDated ? table.Date(timeColumn).DayNumber : Day(table, timeColumn);
            var values = Array.ConvertAll(columns, column => Amount(table, column));
            if (rowsByName.TryAdd(name, []) && !spellings.Add(CellText.Plain(name).TrimEnd('.')))
            {
                throw table.Fault(
                    nameColumn,
                    "is an earlier outbreak's name, spelt another way.",
                    "Spell a name the same on every row, or make the names differ more."
                );
            }

            if (!rowsByName[name].TryAdd(day, values) && !rowsByName[name][day].SequenceEqual(values))
            {
                throw table.Fault(
                    timeColumn,
                    $"comes twice in outbreak {CellText.Shown(name)}, with different values.",
                    "Keep one row for each day of an outbreak."
                );
            }
        }

        var spans = rowsByName.ToDictionary(
            entry => entry.Key,
            entry => (First: isDated ? entry.Value.Keys.Min() : 0, Last: entry.Value.Keys.Max())
        );
        CheckSize(new SourceLine(path), [.. spans.Values.Select(span => span.Last - span.First + 1L)]);
        return
        [
            .. rowsByName
                .Keys.OrderBy(name => name.All(char.IsAsciiDigit) ? name.Length : int.MaxValue)
                .ThenBy(name => name, StringComparer.Ordinal)
                .Select(name => Assemble(name, rowsByName[name], spans[name].First, spans[name].Last)),
        ];
    }

    /// <summary>Packs the file if its name ends in .gz.</summary>
    public static void Write(string path, IEnumerable<Outbreak> outbreaks) =>
        PackedCsv.Write(
            path,
            ResultTable.Of(
                outbreaks.SelectMany(outbreak =>
                    Enumerable.Range(0, outbreak.Days).Select(day => (Outbreak: outbreak, Day: day))
                ),
                ("outbreak", row => row.Outbreak.Name),
                ("day", row => row.Day),
                ("hospitalised", row => row.Outbreak.Hospitalised[row.Day]),
                ("infectious", row => row.Outbreak.Infectious?[row.Day]),
                ("mobility", row => row.Outbreak.Mobility?[row.Day]),
                ("r_eff", row => row.Outbreak.Reproduction?[row.Day])
            )
        );

    internal static int Day(TableReader table, int column)
    {
        var day = table.Integer(column);
        if (day is >= 0 and < MostDays)
        {
            return day;
        }

        throw table.Fault(
            column,
            "is not a day of an outbreak.",
            $"Count the days from 0, up to {(MostDays - 1).Text()}."
        );
    }

    internal static double Amount(TableReader table, int column)
    {
        var amount = table.Number(column);
        if (amount is not (< 0 or > 1e12))
        {
            return amount;
        }

        throw table.Fault(
            column,
            "is negative or impossibly large.",
            "Write a number from 0 up, or NA for a missing value."
        );
    }

    private static void CheckSize(SourceLine where, long[] lengths)
    {
        if (lengths.Length == 0)
        {
            throw new InputException(where, "the table has no rows.", "Give a row for each day.");
        }

        if (lengths.Max() > MostDays)
        {
            throw InputLimits.Exceeded(where, "an outbreak spans", MostDays, "days");
        }

        if (lengths.Sum() > MostCells)
        {
            throw InputLimits.Exceeded(where, "together, the outbreaks span", MostCells, "days");
        }
    }

    private static Outbreak Assemble(string name, Dictionary<int, double[]> rows, int first, int last)
    {
        double[] Series(int position) =>
            [
                .. Enumerable
                    .Range(first, last - first + 1)
                    .Select(day => rows.GetValueOrDefault(day)?[position] ?? double.NaN),
            ];
        double[]? IfAny(int position) =>
            rows.Values.All(values => double.IsNaN(values[position])) ? null : Series(position);
        return new Outbreak(name, Series(0))
        {
            Infectious = IfAny(1),
            Mobility = IfAny(2),
            Reproduction = IfAny(3),
            Cases = IfAny(4),
        };
    }
}
