using Flusion.Hubs.Rules;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>The rows that state one prediction: they agree on every task id and on the output type.</summary>
/// <param name="Task">The cells of <see cref="SubmittedFile.TaskColumns"/>.</param>
/// <param name="TypeCell">The output type as written.</param>
internal sealed record RowGroup(string?[] Task, string? TypeCell)
{
    public List<int> Rows { get; } = [];
}

/// <summary>
/// A forecast file under validation, in any layout. Each part is worked out when a check first asks for it.
/// </summary>
internal abstract class SubmittedFile(string path)
{
    private const int MostRanges = 5;

    public string Path => path;

    public string FileName => System.IO.Path.GetFileName(path);

    /// <summary>The folder that holds the file.</summary>
    public DirectoryInfo Folder => field ??= new FileInfo(path).Directory ?? new DirectoryInfo(path);

    public ForecastTable Table => field ??= ForecastTable.ReadExact(path);

    public IEnumerable<int> Rows => Enumerable.Range(0, Table.RowCount);

    public abstract IReadOnlyList<string> TaskColumns { get; }

    /// <summary>
    /// The names of the columns that hubverse files call <c>output_type</c>, <c>output_type_id</c> and <c>value</c>.
    /// </summary>
    public abstract (string Type, string Id, string Value) OutputColumns { get; }

    /// <summary>Every column that the file must have.</summary>
    public virtual IReadOnlyList<string> Columns =>
        [.. TaskColumns, OutputColumns.Type, OutputColumns.Id, OutputColumns.Value];

    public virtual StringComparer HeaderComparer => StringComparer.Ordinal;

    /// <summary>In the order of their first rows.</summary>
    public IReadOnlyList<RowGroup> Groups => field ??= GroupRows();

    public TableColumn Values => field ??= this[OutputColumns.Value];

    protected TableColumn Ids => field ??= this[OutputColumns.Id];

    private double[] Numbers =>
        field ??= [.. Rows.Select(row => ColumnTypes.TryNumber(Values[row], out var value) ? value : double.NaN)];

    public TableColumn this[string column] =>
        Find(column) ?? throw new InputException($"The file has no column \"{column}\".", "Add it.");

    /// <summary>A cell for a message: quoted, and cut short if it is long.</summary>
    public static string Quote(string? cell) => cell is null ? "NA" : CellText.Shown(cell);

    /// <summary>Equal only for equal cells.</summary>
    public static string KeyOf(IEnumerable<string?> cells) =>
        string.Concat(cells.Select(cell => cell is null ? "-" : $"{cell.Length.Text()}:{cell}"));

    public TableColumn? Find(string column) =>
        Table.Columns.FirstOrDefault(candidate => HeaderComparer.Equals(candidate.Name, column));

    public abstract OutputType? TypeOf(RowGroup group);

    /// <summary>The output type id in the form in which the layout compares ids.</summary>
    public virtual string? IdOf(int row) => Ids[row];

    /// <summary>A number that orders the ids of a group.</summary>
    public abstract double PositionOf(RowGroup group, int row);

    /// <summary>NaN if the cell is missing or no number.</summary>
    public double ValueOf(int row) => Numbers[row];

    /// <summary>"location 06, horizon 1", for messages.</summary>
    public string Describe(IEnumerable<string?> task)
    {
        var ids = TaskColumns.Zip(task, (column, value) => value is null ? null : $"{column} {value}");
        return string.Join(", ", ids.OfType<string>());
    }

    /// <summary>
    /// A finding that starts with where it is: lines of a CSV file, or rows, counted from 1, of a binary one.
    /// </summary>
    public Finding At(IEnumerable<int> rows, string problem, string fix)
    {
        var isText = Table.Columns[0].Type is null;
        var ranges = new List<(int First, int Last)>();
        foreach (var number in rows.Select(row => isText ? Table.Where(row).Line : row + 1).Order())
        {
            if (ranges is [.., var open] && number <= open.Last + 1)
            {
                ranges[^1] = (open.First, number);
            }
            else
            {
                ranges.Add((number, number));
            }
        }

        var hidden = ranges.Skip(MostRanges).Sum(range => range.Last - range.First + 1);
        var shown = ranges
            .Take(MostRanges)
            .Select(range =>
                range.First == range.Last ? range.First.Text() : $"{range.First.Text()}-{range.Last.Text()}"
            );
        var noun = (isText ? "Line" : "Row") + (ranges is [var only] && only.First == only.Last ? "" : "s");
        return new Finding(
            $"{noun} {Wording.List(hidden == 0 ? shown : shown.Append($"{hidden.Text()} more"))}: {problem}",
            fix
        );
    }

    /// <summary>A finding for each distinct cell of a column that <paramref name="fault"/> objects to.</summary>
    /// <param name="column">The column.</param>
    /// <param name="fault">Null for a good cell; otherwise a predicate such as "is not a date", and the fix.</param>
    public IEnumerable<Finding> Cells(string column, Func<string?, (string Problem, string Fix)?> fault)
    {
        var cells = this[column];
        foreach (var rows in Rows.GroupBy(row => cells[row]))
        {
            if (fault(rows.Key) is var (problem, fix))
            {
                yield return At(rows, $"{Quote(rows.Key)} in column \"{column}\" {problem}.", fix);
            }
        }
    }

    private List<RowGroup> GroupRows()
    {
        TableColumn[] columns = [.. TaskColumns.Append(OutputColumns.Type).Select(name => this[name])];
        var groups = new OrderedDictionary<string, RowGroup>();
        RowGroup? group = null;
        for (var row = 0; row < Table.RowCount; row++)
        {
            if (group is null || !RepeatsRowAbove(columns, row))
            {
                var cells = Array.ConvertAll(columns, column => column[row]);
                if (!groups.TryGetValue(KeyOf(cells), out group))
                {
                    groups[KeyOf(cells)] = group = new RowGroup(cells[..^1], cells[^1]);
                }
            }

            group.Rows.Add(row);
        }

        return [.. groups.Values];
    }

    private static bool RepeatsRowAbove(TableColumn[] columns, int row)
    {
        foreach (var column in columns)
        {
            if (column[row] != column[row - 1])
            {
                return false;
            }
        }

        return true;
    }
}
