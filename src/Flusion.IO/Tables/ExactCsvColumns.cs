using System.Text;
using System.Text.Unicode;
using CsvHelper;
using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>Reads CSV as a hub does: UTF-8, commas, a header in the first line, and each cell as written.</summary>
internal static class ExactCsvColumns
{
    private const string WayOut =
        "A hub reads only plain CSV: UTF-8, commas, a header in the first line, and as many cells in every row.";

    private static readonly CsvReaderOptions Options = new()
    {
        Separator = ',',
        HasHeader = false,
        TrackLineNumbers = true,
        MaxRecordSize = InputLimits.LineBytes,
        MalformedData = CsvMalformedDataHandling.Throw,
    };

    public static ForecastTable Read(string path, ArraySegment<byte> content)
    {
        if (!Utf8.IsValid(content) || content.AsSpan().Contains((byte)0))
        {
            throw new InputException(new SourceLine(path), "the file is not text in UTF-8.", WayOut);
        }

        try
        {
            using var csv = CsvReader.Create(FileBytes.StreamOf(content), Options);
            var width = csv.Read()
                ? csv.FieldCount
                : throw new InputException(new SourceLine(path), "the file is empty.", WayOut);
            ForecastTable.CheckSize(path, rows: 0, width);
            var columns = Enumerable
                .Range(0, width)
                .Select(index => new IdColumn(csv.GetString(index), type: null))
                .ToArray();
            var decoders = Enumerable
                .Range(0, width)
                .Select(
                    Func<string?> (index) =>
                        () =>
                            csv.GetRawSpan(index).SequenceEqual("NA"u8)
                                ? null
                                : Encoding.UTF8.GetString(csv.GetSpan(index))
                )
                .ToArray();
            var lines = new List<int>();
            while (csv.Read())
            {
                ForecastTable.CheckSize(path, lines.Count, width);
                lines.Add((int)csv.LineNumber);
                if (csv.FieldCount != width)
                {
                    throw new InputException(
                        new SourceLine(path, lines[^1]),
                        $"the row has {Wording.Count(csv.FieldCount, "cell")}, but the header has {width.Text()}.",
                        WayOut
                    );
                }

                for (var index = 0; index < width; index++)
                {
                    columns[index].Add(csv.GetRawSpan(index), decoders[index]);
                }
            }

            return new ForecastTable(path, columns, lines);
        }
        catch (CsvFormatException failure)
        {
            throw new InputException(
                new SourceLine(path, (int)failure.LineNumber),
                "a quote is out of place or not closed, or the line is too long.",
                WayOut,
                failure
            );
        }
    }
}
