using Flusion.IO.Text;

namespace Flusion.IO.Runs;

/// <summary>Reads back a table of results that an earlier run wrote.</summary>
internal static class SavedTable
{
    /// <summary>The named columns, those of text first. A missing file gives no rows.</summary>
    public static ResultTable Read(string path, string[] textColumns, string[] numberColumns)
    {
        var rows = new List<IReadOnlyList<object?>>();
        if (File.Exists(path))
        {
            using var table = TableReader.Open(path, null, header => header.Has(numberColumns[0]));
            int[] Positions(string[] names) => Array.ConvertAll(names, name => table.Header.Require(name));
            var texts = Positions(textColumns);
            var numbers = Positions(numberColumns);
            while (table.Read())
            {
                rows.Add([
                    .. texts.Select(column => table.Text(column)),
                    .. numbers.Select(column => (object)table.Number(column)),
                ]);
            }
        }

        return new ResultTable([.. textColumns, .. numberColumns], rows);
    }
}
