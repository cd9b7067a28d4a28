using System.IO.Compression;
using System.Text;
using Flusion.IO.Text;

namespace Flusion.Benchmarks;

internal sealed class InputLimitsBenchmark : IBenchmark
{
    private const string Header = "date,location,value\n";
    private const string Table = "nhsn/a.csv";

    /// <summary>2 GB, in hexadecimal.</summary>
    private const string HeapCap = "DOTNET_GCHeapHardLimit=77359400";

    public string Name => "limits";

    public string Description => "How soon an input past each limit is refused, with the heap capped at 2 GB.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var aliases = string.Concat(
            Enumerable
                .Range(1, 30)
                .Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]\n")
        );
        var values = string.Join(',', Enumerable.Range(0, 1000));
        var tasks = $$$"""
            {"schema_version": "v5.0.0", "rounds": [{"round_id_from_variable": false, "round_id": "r", "model_tasks": [{
              "task_ids": {{{{string.Join(
                ',',
                "abcdef".Select(id => $"\"{id}\": {{\"required\": [{values}]}}")
            )}}}}, "target_metadata": [],
              "output_type": {"mean": {"is_required": true, "value": {"type": "double"} } } }]}]}
            """;
        (string Limit, string File, Action<Stream> Write)[] cases =
        [
            ("file size", Table, file => file.SetLength(InputLimits.FileBytes + 1L)),
            ("unpacked size, gzip", Table, file =>
                Repeat(new GZipStream(file, CompressionLevel.Fastest), Header, "0", 1_000_000_000)
            ),
            ("unpacked size, zip", Table, file => Zip(file, 1, 1_000_000_000)),
            ("archive entries", Table, file => Zip(file, InputLimits.ArchiveEntries + 1, 0)),
            ("line length", Table, file => Repeat(file, Header, ",", 400_000_000)),
            ("rows", Table, file => Repeat(file, Header, "2024-01-06,US,1\n", InputLimits.Rows + 1)),
            ("columns", Table, file => Repeat(file, "date", ",x", 100_000)),
            ("JSON nesting", Table, file => Repeat(file, "", "[", 1_000_000)),
            ("YAML size", "config.yaml", file => Repeat(file, "", "# x\n", 5_000_000)),
            ("YAML nesting", "config.yaml", file => Repeat(file, "a: ", "[", 1_000_000)),
            ("YAML aliases", "config.yaml", file => Repeat(file, $"a0: &a0 x\n{aliases}", "", 0)),
            ("tasks.json combinations", "hub-config/tasks.json", file => Repeat(file, tasks, "", 0)),
        ];
        foreach (
            var (limit, name, write) in cases.Where(each => arguments.Count == 0 || arguments.Contains(each.Limit))
        )
        {
            using var folder = new ScratchFolder();
            var path = folder.PathTo(name);
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? "");
            using (var file = File.Create(path))
            {
                write(file);
            }

            output.WriteLine($"{limit}: {Refusal(folder.Root, path)}");
        }
    }

    private static Cost Refusal(string folder, string path)
    {
        if (path.EndsWith(".json", StringComparison.Ordinal))
        {
            File.WriteAllText(
                Path.Combine(folder, "hub-config", "admin.json"),
                "{\"file_format\": [\"csv\"], \"timezone\": \"UTC\"}"
            );
        }

        string[] command = Path.GetExtension(path) switch
        {
            ".yaml" => ["data", "--data", folder, "--config", path],
            ".json" => ["validate", path, "--hub", folder],
            _ => ["data", "--data", folder],
        };

        // The shell succeeds only if the tool refuses (validate does so with exit code 1) and names a limit.
        const string Expect =
            "said=$(\"$@\" 2>&1); code=$?; echo \"$said\" >&2; "
            + "[ $code = 1 -o $code = 2 ] && echo \"$said\" | grep -qE 'more than|at most|maximum'";
        return Cost.OfProcess("sh", ["-c", Expect, "sh", "env", HeapCap, "dotnet", Cost.FlusionAssembly, .. command]);
    }

    private static void Zip(Stream file, int entries, int bytesEach)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create);
        for (var entry = 0; entry < entries; entry++)
        {
            Repeat(zip.CreateEntry($"{entry}.csv", CompressionLevel.Fastest).Open(), Header, "0", bytesEach);
        }
    }

    private static void Repeat(Stream stream, string start, string piece, int times)
    {
        const int PerBlock = 10_000;
        using (stream)
        {
            stream.Write(Encoding.UTF8.GetBytes(start));
            var block =
                times == 0 ? [] : Encoding.UTF8.GetBytes(new StringBuilder().Insert(0, piece, PerBlock).ToString());
            for (var written = 0; written < times; written += PerBlock)
            {
                stream.Write(block);
            }
        }
    }
}
