namespace Flusion.Benchmarks;

/// <summary>
/// Scores a whole season of FluSight, and has pandas merely read the same files. Both sides include their start-up.
/// </summary>
internal sealed class ScoringBenchmark : IBenchmark
{
    private const int Repeats = 3;
    private const string DebianPython = "/usr/bin/python3";
    private const string ReadWithPandas = """
        import glob, sys, pandas
        for path in glob.glob(glob.escape(sys.argv[1]) + "/model-output/*/*.csv"):
            pandas.read_csv(path)
        """;

    public string Name => "scoring";

    public string Description =>
        "Scoring FluSight 2023/24, against pandas reading its files. An argument names another Python.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var hub = ReferenceData.PathTo("flusight-2023-24");
        var files = new DirectoryInfo(Path.Combine(hub, "model-output")).GetFiles("*.csv", SearchOption.AllDirectories);
        string[] score =
        [
            "score",
            hub,
            "--truth",
            Path.Combine(hub, "target-data"),
            "--baseline",
            "FluSight-baseline",
            "--format",
            "csv",
        ];
        (string Name, Func<Cost> Measure)[] sides =
        [
            ("pandas, reading only", () =>
                Cost.OfProcess(arguments is [var python] ? python : DebianPython, "-c", ReadWithPandas, hub)
            ),
            ("flusion score", () => Cost.OfFlusion(score)),
            ("flusion score, 1 thread", () => Cost.OfFlusion([.. score, "--threads", "1"])),
        ];

        // The sides take turns, so that a busy moment or a cold disk cache does not fall on one of them.
        var rounds = Enumerable.Range(0, Repeats).Select(_ => Array.ConvertAll(sides, side => side.Measure())).ToList();
        var medians = sides
            .Select(
                (_, side) =>
                    rounds.Select(round => round[side]).OrderBy(cost => cost.WallSeconds).ElementAt(Repeats / 2)
            )
            .ToList();
        output.WriteLine(
            $"{files.Length} files, {files.Sum(file => file.Length) / 1e6:F0} MB; the median of {Repeats} runs"
        );
        foreach (var (side, cost) in sides.Zip(medians))
        {
            output.WriteLine(
                $"{side.Name, -26}{cost}; {cost.WallSeconds / medians[0].WallSeconds:F2} of pandas' wall time"
            );
        }
    }
}
