using CsvHelper;

namespace Flusion.IO.Text;

/// <summary>
/// Collects the cells of a sheet or of JSON records as comma-separated text, one line a row, so that one reader serves
/// all.
/// </summary>
internal sealed class TableBuilder : IDisposable
{
    private readonly MemoryStream text = new();
    private readonly List<int> lines = [];
    private readonly CsvWriter csv;
    private readonly string name;

    public TableBuilder(string name)
    {
        this.name = name;
        csv = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
    }

    public void AddRow(int originalLine, IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
        {
            csv.WriteField(cell?.ReplaceLineEndings(" ") ?? "");
            if (text.Length > InputLimits.UnpackedBytes)
            {
                throw InputLimits.Exceeded(new SourceLine(name), Limited.Text, InputLimits.UnpackedBytes);
            }
        }

        csv.EndRecord();
        lines.Add(originalLine);
    }

    public TableText Build()
    {
        csv.Flush();
        return new TableText(name, new ArraySegment<byte>(text.GetBuffer(), 0, (int)text.Length))
        {
            OriginalLines = lines,
        };
    }

    public void Dispose()
    {
        csv.Dispose();
        text.Dispose();
    }
}
