using System.IO.Compression;
using Flusion.IO.Output;

namespace Flusion.IO.Outbreaks;

/// <summary>Writes a table as CSV, in gzip if the name ends in .gz.</summary>
internal static class PackedCsv
{
    public static void Write(string path, ResultTable table) => AtomicFile.Write(path, stream =>
        {
            var isPacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
            using var writer = new StreamWriter(
                isPacked ? new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true) : stream,
                leaveOpen: !isPacked
            );
            TableWriter.WriteCsv(writer, table);
        });
}
