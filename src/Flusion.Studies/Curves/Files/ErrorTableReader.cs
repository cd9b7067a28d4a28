using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// Reads errors or ranks with a row for each method. Besides the columns that say where, each column is a measure; or a
/// column <c>measure</c> names that of each <c>value</c>; or a column <c>consensus_rank</c> holds an earlier step's
/// result.
/// </summary>
internal sealed class ErrorTableReader
{
    private const string Rank = "consensus_rank";

    private readonly TableReader table;
    private readonly bool ranked;
    private readonly int model;
    private readonly int place;
    private readonly int season;
    private readonly int feature;
    private readonly int origin;
    private readonly int measure;
    private readonly int rank;

    private readonly Dictionary<CellKey, (double Value, SourceLine Where)> cells = [];
    private readonly Dictionary<int, InputException> firstTextByColumn = [];
    private readonly HashSet<int> columnsWithNumbers = [];

    private ErrorTableReader(TableReader table, bool ranked)
    {
        this.table = table;
        this.ranked = ranked;
        var header = table.Header;
        model = header.Require(CurveTable.ModelNames);
        place = header.Find(CurveTable.PlaceNames);
        season = header.Find("season");
        feature = header.Find("feature");
        origin = header.Find("origin_date");
        measure = header.Find("measure");
        rank = header.Find(Rank, "horizon_rank", "rank");
    }

    /// <param name="path">The file.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="ranked">
    /// Whether the cells are ranks already. Each column of a wide table then counts as a feature.
    /// </param>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public static ErrorTable Read(string path, TextOptions options, bool ranked)
    {
        using var table = TableReader.Open(path, options, header => header.Has(CurveTable.ModelNames));
        if (table.Header.Has("date", "output_type", "target_end_date"))
        {
            throw new InputException(
                table.Header.Where,
                "this table holds curves, not their errors.",
                "Give --truth FILE to have forecasts compared with it."
            );
        }

        var reader = new ErrorTableReader(table, ranked);
        reader.ReadRows();
        return reader.ToTable(path);
    }

    private void ReadRows()
    {
        var columns = ValueColumns();
        var method = CurveTable.Names(table, model, "");
        while (table.Read())
        {
            DateOnly? originDate = table.IsMissing(origin) ? null : table.Date(origin);
            var scope = new ComparisonScope(table.Text(place), table.Text(season), table.Text(feature), originDate);
            foreach (var column in columns)
            {
                ReadCell(KeyOf(scope, method.Value, column), column);
            }
        }

        // A column of nothing but text is a remark. Among numbers, text is a mistake.
        foreach (var (column, fault) in firstTextByColumn)
        {
            if (columnsWithNumbers.Contains(column))
            {
                throw fault;
            }
        }
    }

    private List<int> ValueColumns()
    {
        var header = table.Header;
        if (rank >= 0)
        {
            return [rank];
        }

        if (measure >= 0)
        {
            return [header.Require("value")];
        }

        int[] labels = [model, place, season, feature, origin];
        int[] extras = [header.Find("n"), header.Find("missed"), header.Find("cluster")];
        var named = header.Names.Select(name => header.Find(name)).Where(column => column >= 0);
        return [.. named.Except(labels).Except(extras)];
    }

    private CellKey KeyOf(ComparisonScope scope, string method, int column)
    {
        if (rank >= 0)
        {
            return new CellKey(scope, method, Rank);
        }

        if (measure >= 0)
        {
            return new CellKey(scope, method, table.Text(measure));
        }

        var heading = table.Header.Names[column];
        var columnsAreFeatures = ranked && feature < 0;
        return columnsAreFeatures
            ? new CellKey(scope with { Feature = heading }, method, Rank)
            : new CellKey(scope, method, heading);
    }

    private void ReadCell(CellKey key, int column)
    {
        var number = table.Text(column) switch
        {
            "Inf" => double.PositiveInfinity,
            "-Inf" => double.NegativeInfinity,
            _ => table.TryNumber(column),
        };
        if (number is not { } value)
        {
            const string WayOut = "Write a number such as 12.5, or NA for a missing value.";
            firstTextByColumn.TryAdd(column, table.Fault(column, "is not a number.", WayOut));
            return;
        }

        if (!double.IsNaN(value))
        {
            columnsWithNumbers.Add(column);
        }

        if (!cells.TryAdd(key, (value, table.Where)) && !cells[key].Value.Equals(value))
        {
            throw table.Fault(
                column,
                $"differs from the same method's in {cells[key].Where}.",
                "Tell the rows apart by location, season or feature."
            );
        }
    }

    private ErrorTable ToTable(string path)
    {
        var measures = cells
            .Keys.Where(key => !double.IsNaN(ValueOf(key)))
            .Select(key => key.Measure)
            .Distinct()
            .ToList();
        if (measures.Count == 0)
        {
            throw new InputException(
                new SourceLine(path),
                "the table has no errors or ranks.",
                "Give a column model_id, and a column of numbers for each measure."
            );
        }

        var rows = new List<ErrorRow>();
        foreach (var row in cells.Keys.DistinctBy(key => (key.Scope, key.Model)))
        {
            var values = measures.ConvertAll(name => ValueOf(row with { Measure = name }));
            rows.Add(new ErrorRow(row.Scope, row.Model, values));
        }

        return new ErrorTable(measures, rows) { HoldsRanks = ranked || rank >= 0 };
    }

    private double ValueOf(CellKey key) => cells.TryGetValue(key, out var cell) ? cell.Value : double.NaN;

    private readonly record struct CellKey(ComparisonScope Scope, string Model, string Measure);
}
