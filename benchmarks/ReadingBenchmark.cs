namespace Flusion.Benchmarks;

/// <summary>How the cost of <c>flusion data</c> grows with the rows of a user's table.</summary>
internal sealed class ReadingBenchmark : IBenchmark
{
    private const string HeapOfOneGigabyte = "DOTNET_GCHeapHardLimit=0x40000000";
    private const int Weeks = 200;

    private static readonly DateOnly First = new(2020, 1, 4);

    public string Name => "reading";

    public string Description =>
        "Reading a list of cases, a table of counts and a folder of exports, and ten times as much, in a 1 GB heap.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        using var folder = new ScratchFolder();
        Compare(output, "cases", 500_000, size => Write(folder.PathTo("list.csv"), Cases(size)));
        Compare(output, "rows of counts", 100_000, size =>
            Write(folder.PathTo("counts.csv"), Counts(size / Weeks, 0, Weeks))
        );
        Compare(output, "weekly exports", 16, size => Exports(folder.PathTo($"exports-{size}"), size));
    }

    private static void Compare(TextWriter output, string unit, int size, Func<int, string> write)
    {
        Cost Measure(int count) =>
            Cost.OfProcess("env", HeapOfOneGigabyte, "dotnet", Cost.FlusionAssembly, "data", write(count));
        var once = Measure(size);
        var tenfold = Measure(10 * size);
        output.WriteLine(
            $"{size:N0} {unit}: {once}; tenfold: {tenfold}; {tenfold.CpuSeconds / once.CpuSeconds:F1} times the CPU"
        );
    }

    private static string Write(string path, IEnumerable<string> lines)
    {
        File.WriteAllLines(path, lines);
        return path;
    }

    /// <summary>One case in fifty lacks its onset, and one has a mistyped year.</summary>
    private static IEnumerable<string> Cases(int count)
    {
        var random = new Random(1);
        yield return "case_id,onset_date,report_date,county,age,sex";
        yield return $"C0,2052-01-01,{First.Iso()},County 1,40,F";
        for (var id = 1; id < count; id++)
        {
            var day = First.AddDays(random.Next(7 * Weeks));
            var onset = id % 50 == 0 ? "" : day.AddDays(-random.Next(10)).Iso();
            yield return $"C{id},{onset},{day.Iso()},County {random.Next(60)},{random.Next(95)},{"FM"[random.Next(2)]}";
        }
    }

    private static IEnumerable<string> Counts(int places, int firstWeek, int weeks)
    {
        var random = new Random(firstWeek);
        var rows =
            from week in Enumerable.Range(firstWeek, weeks)
            from place in Enumerable.Range(0, places)
            select $"{First.AddDays(7 * week).Iso()},Place {place},{random.Next(200)}";
        return rows.Prepend("date,place,cases");
    }

    /// <summary>Each export has the last year of 50 places.</summary>
    private static string Exports(string folder, int count)
    {
        Directory.CreateDirectory(folder);
        for (var week = 0; week < count; week++)
        {
            Write(Path.Combine(folder, $"cases-{First.AddDays(7 * (week + 52)).Iso()}.csv"), Counts(50, week, 52));
        }

        return folder;
    }
}
