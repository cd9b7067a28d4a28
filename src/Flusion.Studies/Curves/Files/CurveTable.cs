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
    public static ColumnMemo<string> Names(TableReader table, int column, string absent)
    {
        string NameOf(string text)
        {
            if (column >= 0 && text.Length == 0)
            {
                throw table.Fault(column, "names nothing.", "Give a name in every row.");
            }

            return column < 0 ? absent : text;
        }

        return table.Memo(column, NameOf);
    }

    public static double NotNegative(this TableReader table, int column)
    {
        var number = table.Number(column);
        if (number < 0)
        {
            throw table.Fault(column, "is negative.", "Give 0 or more, or NA for a missing value.");
        }

        return number;
    }

    /// <summary>The sample behind the row's variance; NaN if it has no variance, or a large sample.</summary>
    public static double SampleSize(this TableReader table, int column, int varianceColumn)
    {
        var size = table.Number(varianceColumn) > 0 ? table.Count(column) : double.NaN;
        if (size < 2)
        {
            throw table.Fault(
                column,
                "is too small for a variance.",
                "Give 2 or more, or leave it empty for a large sample."
            );
        }

        return size;
    }
}
