using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// The columns and cells that the tables of observed curves, forecast curves and errors have in common.
/// </summary>
internal static class CurveTable
{
    public static readonly string[] ModelNames = ["model_id", "model", "method"];
    public static readonly string[] PlaceNames = ["location", "region", "place", "state"];
    public static readonly string[] SampleSizeNames = ["sample_size", "n"];

    /// <summary>
    /// The header of a file that has one of the wanted kind; otherwise null, and its own reader says what is wrong.
    /// </summary>
    public static TableHeader? HeaderOf(string path, TextOptions options, Func<TableHeader, bool> isHeader)
    {
        try
        {
            using var table = File.Exists(path) ? TableReader.Open(path, options, isHeader) : null;
            return table?.IsRecognised == true ? table.Header : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>
    /// A column of names, none of them empty; or <paramref name="absent"/> throughout if there is no such column.
    /// </summary>
    public static ColumnMemo<string> Names(TableReader table, int column, string absent) =>
        table.Memo(column, text => column < 0 ? absent
            : text.Length > 0 ? text
            : throw table.Fault(column, "names nothing.", "Give a name in every row."));

    public static double NotNegative(this TableReader table, int column) =>
        table.Number(column) is var number && number < 0
            ? throw table.Fault(column, "is negative.", "Give 0 or more, or NA for a missing value.")
            : number;

    /// <summary>The sample behind the row's variance; NaN if it has no variance, or a large sample.</summary>
    public static double SampleSize(this TableReader table, int column, int varianceColumn)
    {
        var size = table.Number(varianceColumn) > 0 ? table.Count(column) : double.NaN;
        return size < 2
            ? throw table.Fault(
                column,
                "is too small for a variance.",
                "Give 2 or more, or leave it empty for a large sample."
            )
            : size;
    }
}
