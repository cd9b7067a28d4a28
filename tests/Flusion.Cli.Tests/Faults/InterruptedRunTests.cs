namespace Flusion.Cli.Tests.Faults;

/// <summary>
/// Whatever stops a run, each file in its folder is whole, and the same command then ends where an undisturbed run
/// does.
/// </summary>
public sealed class InterruptedRunTests : IDisposable
{
    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [SmallDiskFact]
    public void A_disk_that_fills_at_any_point_is_reported_and_leaves_only_whole_files()
    {
        using var disk = new SmallDisk();
        var expected = Undisturbed(Backtest(to: "2023-11-18"));
        var failures = 0;
        for (var freePages = 0; ; freePages = (int)(1.2 * freePages) + 1)
        {
            var folder = disk.PathTo("out");
            disk.LeaveFree(freePages);
            var run = Tool.Run([.. Backtest(to: "2023-11-18"), folder]);
            Assert.Empty(SmallProject.Contents(folder).Except(expected));
            if (run.ExitCode == 0)
            {
                break;
            }

            Assert.Equal(2, run.ExitCode);
            Assert.Contains("No space left on device", run.Error);
            disk.Empty();
            Tool.Succeed([.. Backtest(to: "2023-11-18"), folder]);
            Assert.Equal(expected, SmallProject.Contents(folder));
            Directory.Delete(folder, recursive: true);
            failures++;
        }

        Assert.InRange(failures, 4, 100);
    }

    [SmallDiskFact]
    public void A_full_disk_leaves_the_earlier_submission_and_ensemble_as_they_were()
    {
        using var disk = new SmallDisk();
        var folder = disk.PathTo("out");
        string[] forecast =
        [
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--model",
            "baseline_flat",
            "--out",
            folder,
        ];
        string[] ensemble = ["ensemble", folder, "--method", "mean", "--name", "mean", "--out", folder];
        Tool.Succeed(forecast);
        Tool.Succeed(ensemble);
        var earlier = SmallProject.Contents(folder);

        disk.LeaveFree(pages: 1);

        Assert.All([Tool.Run([.. forecast, "--seed", "2"]), Tool.Run([.. ensemble, "--horizons", "0..2"])], run =>
            Assert.Equal(2, run.ExitCode)
        );
        Assert.Equal(earlier, SmallProject.Contents(folder));
    }

    [LinuxFact]
    public void A_run_that_is_killed_again_and_again_loses_no_finished_round()
    {
        var expected = Undisturbed(Backtest());
        var folder = project.PathTo("killed");
        foreach (var moment in new[] { "*.partial", "*.csv", "*.json" })
        {
            var earlier = FilesIn(folder, moment).ToList();
            var finished = FilesIn(folder, "*.json")
                .Select(record => (record, File.GetLastWriteTimeUtc(record)))
                .ToList();
            var rounds = FilesIn(folder, "*.csv").Length;
            using var run = new ToolProcess([.. ToolProcess.Flusion, .. Backtest(), folder]);

            // A draft lasts for a moment, and may be missed.
            run.Await(
                () => FilesIn(folder, moment).Except(earlier).Any() || FilesIn(folder, "*.csv").Length > rounds + 2,
                pauseMilliseconds: 1
            );
            run.Kill();

            Assert.Empty(
                SmallProject
                    .Contents(folder)
                    .Where(file => !file.Key.EndsWith(".partial", StringComparison.Ordinal))
                    .Except(expected)
            );
            Assert.All(finished, record => Assert.Equal(record.Item2, File.GetLastWriteTimeUtc(record.record)));
        }

        var kept = FilesIn(folder, "*.json").Length;
        Assert.Contains($"reused {kept} ", Tool.Succeed([.. Backtest(), folder]).Out);
        Assert.Equal(expected, SmallProject.Contents(folder));
    }

    [LinuxFact]
    public void A_second_run_is_refused_while_the_first_lives_and_Ctrl_C_keeps_what_is_finished()
    {
        var expected = Undisturbed(Backtest());
        var folder = project.PathTo("shared");

        // A shell's background jobs ignore Ctrl-C, and pass that on.
        using var first = new ToolProcess([
            "env",
            "--default-signal=INT",
            .. ToolProcess.Flusion,
            .. Backtest(),
            folder,
        ]);
        first.Await(() => FilesIn(folder, "*.json").Length > 0);
        Signal(first, "STOP");
        var second = Tool.Run([.. Backtest(), folder, "--seed", "2"]);
        Signal(first, "INT");
        Signal(first, "CONT");

        Assert.Equal(2, second.ExitCode);
        Assert.Contains("another run is writing to this folder", second.Error);
        Assert.Equal(130, first.Finish().ExitCode);
        Assert.Empty(SmallProject.Contents(folder).Except(expected));
        Assert.DoesNotContain("reused 0 ", Tool.Succeed([.. Backtest(), folder]).Out);
        Assert.Equal(expected, SmallProject.Contents(folder));
    }

    private static string[] FilesIn(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, pattern, SearchOption.AllDirectories) : [];

    private static void Signal(ToolProcess process, string signal) =>
        Assert.Equal(0, ToolProcess.Run("sh", "-c", $"kill -s {signal} {process.Id}").ExitCode);

    // The folder follows.
    private string[] Backtest(string to = "2024-03-02") =>
        [
            "backtest",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--from",
            "2023-11-11",
            "--to",
            to,
            "--model",
            "baseline_flat",
            "--threads",
            "1",
            "--out",
        ];

    private SortedDictionary<string, string> Undisturbed(string[] command)
    {
        Tool.Succeed([.. command, project.PathTo("undisturbed")]);
        return SmallProject.Contents(project.PathTo("undisturbed"));
    }
}
