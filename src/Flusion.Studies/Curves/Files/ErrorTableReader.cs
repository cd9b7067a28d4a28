using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// Reads errors or ranks with a row for each method. Besides the columns that say where, each column is a measure; or a
/// column <c>measure</c> names that of each <c>value</c>; or a column <c>consensus_rank</c> holds an earlier step's
/// result.
/// </summary>
internal static class ErrorTableReader
{
    private const string Rank = "consensus_rank";

    /// <param name="path">The file.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="ranked">
    /// Whether the cells are ranks already. Each column of a wide table then counts as a feature.
    /// </param>
    /// <exception cref="InputException">A cell is wrong, or two rows contradict each other.</exception>
    public static ErrorTable Read(string path, TextOptions options, bool ranked)
    {
        using var table = TableReader.Open(path, options, header => header.Has(CurveTable.ModelNames));
        var header = table.Header;
        if (header.Has("date", "output_type", "target_end_date"))
        {
            throw new InputException(
                header.Where,
                "this table holds curves, not their errors.",
                "Give --truth FILE to have forecasts compared with it."
            );
        }

        var (model, place, season) = (
            header.Require(CurveTable.ModelNames),
            header.Find(CurveTable.PlaceNames),
            header.Find("season")
        );
        var (feature, origin) = (header.Find("feature"), header.Find("origin_date"));
        var (measure, rank) = (header.Find("measure"), header.Find(Rank, "horizon_rank", "rank"));
        int[] others =
        [
            model,
            place,
            season,
            feature,
            origin,
            header.Find("n"),
            header.Find("missed"),
            header.Find("cluster"),
        ];
        List<int> columns =
            rank >= 0 ? [rank]
            : measure >= 0 ? [header.Require("value")]
            : [.. header.Names.Select(name => header.Find(name)).Where(column => column >= 0).Except(others)];
        var columnsAreFeatures = ranked && rank < 0 && measure < 0 && feature < 0;
        var method = CurveTable.Names(table, model, "");
        var cells =
            new Dictionary<(ComparisonScope Scope, string Model, string Measure), (double Value, SourceLine Where)>();
        var texts = new Dictionary<int, InputException>();
        var numeric = new HashSet<int>();
        while (table.Read())
        {
            var scope = new ComparisonScope(
                table.Text(place),
                table.Text(season),
                table.Text(feature),
                table.IsMissing(origin) ? null : table.Date(origin)
            );
            foreach (var column in columns)
            {
                var key = columnsAreFeatures
                    ? (scope with { Feature = header.Names[column] }, method.Value, Rank)
                    : (
                        scope,
                        method.Value,
                        rank >= 0 ? Rank
                        : measure >= 0 ? table.Text(measure)
                        : header.Names[column]
                    );
                var read = table.Text(column) switch
                {
                    "Inf" => double.PositiveInfinity,
                    "-Inf" => double.NegativeInfinity,
                    _ => table.TryNumber(column),
                };
                if (read is not { } value)
                {
                    texts.TryAdd(
                        column,
                        table.Fault(
                            column,
                            "is not a number.",
                            "Write a number such as 12.5, or NA for a missing value."
                        )
                    );
                    continue;
                }

                if (!double.IsNaN(value))
                {
                    numeric.Add(column);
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
        }

        // A column of nothing but text is a remark. Among numbers, text is a mistake.
        if (texts.FirstOrDefault(text => numeric.Contains(text.Key)).Value is { } fault)
        {
            throw fault;
        }

        var measures = cells
            .Where(cell => !double.IsNaN(cell.Value.Value))
            .Select(cell => cell.Key.Measure)
            .Distinct()
            .ToList();
        var rows = cells
            .Keys.Select(key => (key.Scope, key.Model))
            .Distinct()
            .Select(row => new ErrorRow(
                row.Scope,
                row.Model,
                measures.ConvertAll(name =>
                    cells.TryGetValue((row.Scope, row.Model, name), out var cell) ? cell.Value : double.NaN
                )
            ));
        return measures.Count > 0
            ? new ErrorTable(measures, [.. rows]) { HoldsRanks = ranked || rank >= 0 }
            : throw new InputException(
                new SourceLine(path),
                "the table has no errors or ranks.",
                "Give a column model_id, and a column of numbers for each measure."
            );
    }
}
