using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tests;

public class ModelFilesTests
{
    [Fact]
    public void The_checksums_of_an_ensemble_change_with_a_file_that_a_member_reads()
    {
        using var temp = new TempFolder();
        temp.Write("outbreaks.csv", "day,hospitalised\n0,1\n");
        temp.Write(
            "my.yaml",
            $"extends: lab\nmodels:\n  transfer_gbq: {{outbreaks: '{temp.PathTo("outbreaks.csv")}'}}\n"
                + "  mix: {type: ensemble, members: [arima, transfer_gbq]}"
        );
        var configuration = PipelineConfiguration.Load(temp.PathTo("my.yaml"));
        var before = Assert.Single(configuration.FileChecksumsBehind("mix"));

        temp.Write("outbreaks.csv", "day,hospitalised\n0,2\n");

        Assert.NotEqual(before, Assert.Single(configuration.FileChecksumsBehind("mix")));
        Assert.Empty(configuration.FileChecksumsBehind("arima"));
    }
}
