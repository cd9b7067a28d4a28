using System.Text.Json;
using Flusion.IO.Output;
using Flusion.IO.UserTables;

namespace Flusion.App.Saved;

/// <summary>Reads and writes a saved table's <c>table.json</c>.</summary>
internal static class TableRecord
{
    /// <summary>Null if the folder holds no table, or only the start of one that was never finished.</summary>
    /// <exception cref="InputException">The record is damaged, or in the format of a later release.</exception>
    public static SavedTable? Read(string folder)
    {
        var path = Path.Combine(folder, SavedTable.Record);
        if (!File.Exists(path))
        {
            return null;
        }

        var table = Parse(path) with { Folder = folder };
        var exports = ExportsOnDisk(table);
        return exports.Count > 0 ? table with { Exports = exports } : null;
    }

    public static void Add(FileSet files, SavedTable table)
    {
        var text = JsonSerializer.Serialize(table, SavedJson.Default.SavedTable);
        files.Add(Path.Combine(table.Folder, SavedTable.Record), AtomicFile.AsText(writer => writer.WriteLine(text)));
    }

    private static SavedTable Parse(string path)
    {
        var where = new SourceLine(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            using var json = JsonDocument.Parse(stream);
            if (json.RootElement.GetProperty("format").GetInt32() > SavedTable.CurrentFormat)
            {
                throw new InputException(new Message("app-table-later").At(where));
            }

            return json.Deserialize(SavedJson.Default.SavedTable)!;
        }
        catch (Exception failure)
            when (failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(new Message("app-table-damaged").At(where), failure);
        }
    }

    /// <summary>
    /// The folder decides which exports there are, as it does for the command line; the record only names them. So a
    /// kill between writing the one and the other leaves a whole table, and no name in a record is used as a path.
    /// </summary>
    private static List<SavedExport> ExportsOnDisk(SavedTable table)
    {
        var present = Directory.Exists(table.ExportsFolder)
            ? Directory.GetFiles(table.ExportsFolder).Where(UserTableReader.MayHoldTable)
            : [];
        var files = present.Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal).ToList();
        var recorded = table.Exports.Where(export => files.Contains(export?.File ?? "")).ToList();
        var others = files.Except(recorded.Select(export => export.File));
        return [.. recorded, .. others.Select(file => new SavedExport(file, file, Sha256: ""))];
    }
}
