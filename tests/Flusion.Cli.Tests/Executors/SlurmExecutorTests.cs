namespace Flusion.Cli.Tests.Executors;

public sealed class SlurmExecutorTests(SlurmCluster cluster) : IClassFixture<SlurmCluster>, IDisposable
{
    // A shell would run the substitutions, and Slurm would expand %j in the name of a log.
    private const string AwkwardName = """it's "a" $HOME $(false) `false` 100%j\x""";

    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [SlurmFact]
    public void A_backtest_gives_the_bytes_of_a_local_one_after_a_task_is_cancelled_and_the_command_is_run_again()
    {
        string[] command =
        [
            "backtest",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--from",
            "2023-12-02",
            "--to",
            "2023-12-23",
            "--model",
            "gbq",
        ];
        var (local, remote) = (project.PathTo("local"), project.PathTo(AwkwardName));
        string[] onCluster =
        [
            .. command,
            "--out",
            remote,
            "--executor",
            "slurm",
            "--partition",
            "main",
            "--time",
            "9",
            "--memory",
            "700M",
            "--concurrency",
            "2",
        ];
        Tool.Succeed([.. command, "--out", local]);

        // While the partition is down, jobs are accepted but none starts.
        cluster.Ask("scontrol", "update", "PartitionName=main", "State=DOWN");
        string[] usersFilters = ["SQUEUE_PARTITION=elsewhere", "SQUEUE_USERS=nobody", "SQUEUE_ACCOUNT=none"];
        using var first = new ToolProcess([.. cluster.Login, .. usersFilters, .. ToolProcess.Flusion, .. onCluster]);
        try
        {
            first.Await(() => cluster.Ask("squeue", "--noheader", "--array").Length == 4, pauseMilliseconds: 200);
            var jobs = cluster
                .Ask("squeue", "--noheader", "--sort=i", "--format=%F|%K|%l|%m|%E")
                .Select(job => job.Split('|'))
                .ToList();
            Assert.Equal(["0-2%2", "9:00", "700M"], jobs[0][1..4]);
            Assert.StartsWith($"afterok:{jobs[0][0]}", jobs[1][4]);
            Assert.Contains("another run is writing", Tool.Run([.. command, "--out", remote]).Error);
            cluster.Ask("scancel", $"{jobs[0][0]}_1");
        }
        finally
        {
            cluster.Ask("scontrol", "update", "PartitionName=main", "State=UP");
        }

        var stopped = first.Finish();
        Assert.Contains("4 of 4 pieces as array", stopped.Error);
        Assert.Matches(@"did not finish task-1 \([^)]*\)\.", stopped.Error);
        Assert.Equal(3, stopped.ExitCode);

        Assert.Contains("Submitted 1 of 4 pieces", Succeed(onCluster).Error);
        Assert.Equal(SmallProject.Contents(local), SmallProject.Contents(remote));
    }

    [SlurmFact]
    public void A_forecast_from_bags_fitted_on_the_cluster_is_the_local_one()
    {
        string[] command =
        [
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--date",
            "2024-01-06",
            "--model",
            "gbq",
            "--bags",
            "3",
        ];
        var (local, remote) = (project.PathTo("local"), project.PathTo("remote"));
        var printed = Tool.Succeed([.. command, "--out", local]).Out;

        var run = Succeed([.. command, "--out", remote, "--executor", "slurm", "--max-tasks", "2"]);

        Assert.Contains("Submitted 3 of 3 pieces", run.Error);
        Assert.DoesNotContain("Fitting trees", run.Error);
        Assert.Equal(printed.Replace(local, remote), run.Out);
        Assert.Equal(
            SmallProject.Contents(local),
            SmallProject.Contents(remote).Where(file => !file.Key.StartsWith("bags", StringComparison.Ordinal))
        );
    }

    [SlurmFact]
    public void A_lab_that_was_submitted_without_waiting_is_picked_up_by_the_same_command()
    {
        var days = Enumerable
            .Range(0, 70)
            .Select(day => $"{Make.Date("2020-03-01").AddDays(day).Iso()},{100 + (day * (70 - day)) + (day % 3)}");
        string[] command =
        [
            "lab",
            project.Write("series.csv", string.Join('\n', days.Prepend("date,hospitalised"))),
            "--models",
            "moving_average,exponential",
            "--thin",
            "1",
        ];
        var (local, remote) = (project.PathTo("local"), project.PathTo("remote"));
        var printed = Tool.Succeed([.. command, "--out", local]).Out;

        Assert.Empty(Succeed([.. command, "--out", remote, "--executor", "slurm", "--no-wait"]).Out);
        var again = Succeed([.. command, "--out", remote, "--executor", "slurm"]);

        Assert.Contains("no job is submitted", again.Error);
        Assert.Equal(printed, again.Out);
        Assert.Equal(
            SmallProject.Contents(local),
            SmallProject.Contents(remote).Where(file => !file.Key.StartsWith("slurm", StringComparison.Ordinal))
        );
    }

    [SlurmFact]
    public void A_request_that_the_cluster_refuses_is_bad_input_and_leaves_no_job()
    {
        var run = ToolProcess.Run([
            .. cluster.Login,
            .. ToolProcess.Flusion,
            "ablate",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--from",
            "2023-12-02",
            "--to",
            "2023-12-02",
            "--truth",
            project.Truth,
            "--out",
            project.PathTo("out"),
            "--executor",
            "slurm",
            "--partition",
            "nowhere",
        ]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("invalid partition specified: nowhere", run.Error);
        Assert.Empty(cluster.Ask("squeue", "--noheader", "--states=PENDING,RUNNING"));
    }

    [Fact]
    public void A_cluster_option_without_the_executor_is_refused()
    {
        var run = Tool.Run(
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--out",
            project.PathTo("out"),
            "--time",
            "10"
        );

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("--time has no effect without --executor slurm", run.Error);
    }

    private ToolRun Succeed(string[] arguments)
    {
        var run = ToolProcess.Run([.. cluster.Login, .. ToolProcess.Flusion, .. arguments]);
        Assert.True(run.ExitCode == 0, run.Error);
        return run;
    }
}
