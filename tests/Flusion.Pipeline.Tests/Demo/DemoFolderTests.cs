using Flusion.Hubs.Rules;
using Flusion.Pipeline.Demo;
using Flusion.Pipeline.Forecasting;
using Flusion.Simulation.Demo;

namespace Flusion.Pipeline.Tests.Demo;

public class DemoFolderTests
{
    private static readonly DemoOptions Small = new()
    {
        Places = 5,
        PastSeasons = 3,
        Releases = 3,
        ReferenceDate = Make.Date("2025-11-22"),
    };

    [Theory]
    [InlineData(5)]
    [InlineData(60)]
    public void The_default_preset_reads_every_signal_without_a_warning(int places)
    {
        using var folder = new TempFolder();
        DemoFolder.Write(folder.Root, Small with { Places = places });

        var run = new ForecastRun(new RunOptions { Data = folder.Root });

        Assert.Empty(run.Data.Warnings);
        Assert.All(run.Data.Signals, signal => Assert.NotEmpty(signal.Releases));
        Assert.Equal(Small.Round, run.RoundOf(null));
        Assert.Equal(places, run.SnapshotAt(Small.Round).Signals["nhsn"].Series.Count);
        Assert.Equal(5, HubConfiguration.Read(folder.Root).FindRound("2025-11-22").ModelTasks.Count);
    }

    [Fact]
    public void Writing_again_leaves_the_same_bytes_as_writing_once()
    {
        using TempFolder once = new(),
            twice = new();
        DemoFolder.Write(once.Root, Small);
        DemoFolder.Write(twice.Root, Small with { Seed = 2, ReferenceDate = Make.Date("2026-01-10") });
        DemoFolder.Write(twice.Root, Small);

        Assert.Equal(SmallProject.Contents(once.Root), SmallProject.Contents(twice.Root));
    }

    [Fact]
    public void A_folder_with_other_data_is_left_alone()
    {
        using var folder = new TempFolder();
        var real = folder.Write("auxiliary-data/locations.csv", "mine");

        Assert.Throws<InputException>(() => DemoFolder.Write(folder.Root, Small));
        Assert.Equal("mine", File.ReadAllText(real));
    }
}
