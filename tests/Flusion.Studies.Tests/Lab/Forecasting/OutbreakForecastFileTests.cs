using System.IO.Compression;
using Flusion.Studies.Lab;

namespace Flusion.Studies.Tests.Lab.Forecasting;

public class OutbreakForecastFileTests
{
    [Fact]
    public void A_file_of_version_0_1_is_read_and_written_again_unchanged()
    {
        using var temp = new TempFolder();
        var levels = string.Join(',', QuantileLevelSet.Standard.Select(level => $"q{level}"));
        var values = string.Join(',', Enumerable.Range(1, 23));
        var text = $"position,origin,horizon,fit_failed,{levels}\n2,40,7,0,{values}\n10,20,14,1,{values}\n";
        temp.Write("old.csv", text);

        var read = OutbreakForecastFile.Read(temp.PathTo("old.csv"));
        OutbreakForecastFile.Write(temp.PathTo("new.csv.gz"), read);

        Assert.Equal([OutbreakRounds.TaskOf(position: 10, origin: 20, horizon: 14)], read.FailedFits);
        using var packed = File.OpenRead(temp.PathTo("new.csv.gz"));
        using var written = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        Assert.Equal(text, written.ReadToEnd());
    }
}
