using Flusion.IO.Text;

namespace Flusion.Pipeline.Chap;

/// <summary>One place in one period.</summary>
/// <param name="Where">Its line.</param>
/// <param name="Label">The period as the file spells it.</param>
/// <param name="Time">The period as it was understood.</param>
/// <param name="Location">The place.</param>
/// <param name="Numbers">A cell for each of <see cref="ChapFile.Columns"/>; NaN if it is empty.</param>
internal sealed record ChapRow(SourceLine Where, string Label, ChapPeriod Time, string Location, double[] Numbers);

/// <summary>A file that CHAP gives to a model.</summary>
/// <param name="Path">Where it lies.</param>
/// <param name="Columns">The columns of numbers that were read.</param>
/// <param name="Rows">At least one, all with periods of the same kind.</param>
internal sealed record ChapFile(string Path, IReadOnlyList<string> Columns, IReadOnlyList<ChapRow> Rows)
{
    public const string TimeColumn = "time_period";
    public const string LocationColumn = "location";
    public const string CasesColumn = "disease_cases";

    private static readonly string[] NoCovariates = [TimeColumn, LocationColumn, CasesColumn, "population", "parent"];

    private static readonly TextOptions Style = new() { DecimalMark = DecimalMark.Point };

    /// <summary>Reads the rows to forecast. Their covariates are left unread, since CHAP may give the true ones.</summary>
    public static ChapFile ReadFuture(string path) => Read(path, []);

    /// <summary>Reads the cases, which are the first of the columns, and the covariates.</summary>
    public static ChapFile ReadHistory(string path, ChapSettings settings)
    {
        if (!settings.UsesCovariates)
        {
            return Read(path, [CasesColumn]);
        }

        var covariates = settings.Covariates.Count > 0 ? settings.Covariates : CovariatesIn(path);
        return Read(path, [.. covariates.Prepend(CasesColumn).Distinct()]);
    }

    /// <summary>The further columns that hold numbers only. The row index has no name, or one that pandas made up.</summary>
    private static List<string> CovariatesIn(string path)
    {
        using var reader = Open(path);
        var names = reader.Header.Names;
        var columns = Enumerable
            .Range(0, names.Count)
            .Where(column => names[column] != "" && !names[column].StartsWith("Unnamed:", StringComparison.Ordinal))
            .Where(column => !NoCovariates.Contains(names[column]))
            .ToList();
        var filled = new HashSet<int>();
        while (reader.Read())
        {
            columns.RemoveAll(column => !reader.IsMissing(column) && reader.TryNumber(column) is null);
            filled.UnionWith(columns.Where(column => !reader.IsMissing(column)));
        }

        return [.. columns.Where(filled.Contains).Select(column => names[column])];
    }

    private static TableReader Open(string path) => TableReader.Open(path, Style, header => header.Has(TimeColumn));

    private static ChapFile Read(string path, IReadOnlyList<string> names)
    {
        using var reader = Open(path);
        var time = reader.Header.Require(TimeColumn);
        var location = reader.Header.Require(LocationColumn);
        var columns = names.Select(name => reader.Header.Require(name)).ToList();
        var rows = new List<ChapRow>();
        while (reader.Read())
        {
            var label = reader.Text(time);
            if (ChapPeriod.Parse(label) is not { } period || (rows.Count > 0 && period.Period != rows[0].Time.Period))
            {
                throw reader.Fault(
                    time,
                    "is not one of the file's weeks or months",
                    "Write all as months, such as 2023-01, or all as weeks, such as 2023-W01 or 2023-01-02/2023-01-08."
                );
            }

            var numbers = columns.Select(column => reader.IsMissing(column) ? double.NaN : reader.Number(column));
            rows.Add(new ChapRow(reader.Where, label, period, reader.Text(location), [.. numbers]));
        }

        return rows.Count > 0
            ? new ChapFile(path, names, rows)
            : throw new InputException(new SourceLine(path), "the file has no rows.", "Give a place and a period.");
    }
}
