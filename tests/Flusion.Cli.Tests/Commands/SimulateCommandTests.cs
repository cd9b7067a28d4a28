using Flusion.IO.Outbreaks;

namespace Flusion.Cli.Tests.Commands;

public sealed class SimulateCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_default_design_has_324_outbreaks_numbered_as_in_the_study()
    {
        Tool.Succeed("simulate", "--agents", "20", "--days", "3", "--out", folder.Root);

        var index = Tool.ParseCsv(File.ReadAllText(folder.PathTo("outbreak-index.csv")));
        string[] factors = ["sym2sev", "asym2rec", "rel_symp_prob", "rel_severe_prob"];
        Assert.Equal(324, OutbreakFile.Read(folder.PathTo("outbreaks.csv.gz")).Count);
        Assert.Equal(["2", "2", "2", "0.5"], factors.Select(factor => index[1][factor]));
        Assert.Equal(
            ["80 empirical", "161 constant", "242 seasonal", "323 lockdowns"],
            index
                .Where(row => factors.All(factor => row[factor] == "1"))
                .Select(row => $"{row["outbreak"]} {row["mobility_type"]}")
        );
    }

    [Fact]
    public void Threads_and_reuse_change_no_byte_but_a_new_curve_does()
    {
        var curve = folder.Write("curve.csv", "day,mobility\n0,1\n10,0.5\n");
        (byte[] Bytes, string Log) Simulate(string name, string threads)
        {
            var run = Tool.Succeed(
                "simulate",
                "--agents",
                "500",
                "--days",
                "40",
                "--vary",
                "mild2rec",
                "--mobility",
                curve,
                "--threads",
                threads,
                "--out",
                folder.PathTo(name)
            );
            return (File.ReadAllBytes(folder.PathTo($"{name}/outbreaks.csv.gz")), run.Error);
        }

        var first = Simulate("a", "1").Bytes;
        Assert.Equal(first, Simulate("b", "2").Bytes);
        var again = Simulate("a", "1");
        Assert.Equal(first, again.Bytes);
        Assert.Contains("Reusing 3 of 3", again.Log);

        folder.Write("curve.csv", "day,mobility\n0,1\n10,0.25\n");
        Simulate("a", "1");
        Assert.Equal(0.25, OutbreakFile.Read(folder.PathTo("a/outbreaks.csv.gz"))[0].Mobility[39]);
    }

    [Fact]
    public void The_search_lists_the_most_diverse_set_first()
    {
        var run = Tool.Succeed(
            "simulate",
            "search",
            "--agents",
            "400",
            "--days",
            "50",
            "--size",
            "1",
            "--steps",
            "6",
            "--format",
            "csv"
        );

        var diversities = Tool.ParseCsv(run.Out)
            .ConvertAll(row => double.Parse(row["diversity"], System.Globalization.CultureInfo.InvariantCulture));
        Assert.True(diversities.Count > 1 && diversities[0] > 0);
        Assert.Equal(diversities.OrderDescending(), diversities);
    }

    [Theory]
    [InlineData("--vary", "speed", "not a property of the disease")]
    [InlineData("--mobility", "lockdown", "not a mobility pattern")]
    [InlineData("--scale", "sym2sev", "a property and a factor")]
    [InlineData("--beta", "NaN", "from 0 to 1")]
    [InlineData("--agents", "5", "cannot be infected among 5")]
    [InlineData("--agents", "2000000000", "takes up to")]
    [InlineData("--replicates", "100000", "Vary fewer")]
    public void A_bad_option_is_refused_before_anything_is_written(string option, string value, string message)
    {
        var run = Tool.Run("simulate", option, value, "--out", folder.PathTo("out"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.False(Directory.Exists(folder.PathTo("out")));
    }
}
