using Flusion.IO.Outbreaks;

namespace Flusion.IO.Tests.Outbreaks;

public sealed class OutbreakFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("outbreaks.csv")]
    [InlineData("outbreaks.csv.gz")]
    public void What_is_written_reads_back(string name)
    {
        var written = new Outbreak("a, b", [0, 1234, double.NaN])
        {
            Infectious = [5, 6, 7],
            Mobility = [1, 1.125, 0.1 + 0.2],
        };
        OutbreakFile.Write(folder.PathTo(name), [written]);

        var read = OutbreakFile.Read(folder.PathTo(name)).Single();

        Assert.Equal(written.Name, read.Name);
        Assert.Equal(
            [written.Hospitalised, written.Infectious, written.Mobility, null],
            [read.Hospitalised, read.Infectious, read.Mobility, read.Reproduction]
        );
    }

    [Fact]
    public void Rows_may_come_in_any_order_and_a_missing_day_is_a_gap()
    {
        var outbreaks = OutbreakFile.Read(
            folder.Write("a.csv", "day,outbreak,hospitalised\n2,10,7\n0,9,1\n0,10,5\n0,10,5\n")
        );

        Assert.Equal(["9", "10"], outbreaks.Select(outbreak => outbreak.Name));
        Assert.Equal([5, double.NaN, 7], outbreaks[1].Hospitalised);
    }

    [Fact]
    public void A_real_series_needs_only_dates_and_patients_and_is_named_after_its_file()
    {
        var series = OutbreakFile
            .Read(folder.Write("norway.csv", "Date;Hospitalized;New cases\n2020-03-01;4;20\n2020-02-28;2;10\n"))
            .Single();

        Assert.Equal("norway", series.Name);
        Assert.Equal([2, double.NaN, 4], series.Hospitalised);
        Assert.Equal([10, double.NaN, 20], series.Cases);
    }

    [Theory]
    [InlineData("day,hospitalised\n0,1\n0,2\n", "line 3: \"0\" in column \"day\" comes twice")]
    [InlineData("day,hospitalised\n0,-1\n", "line 2: \"-1\" in column \"hospitalised\" is negative")]
    [InlineData("day,hospitalised\n2000000000,1\n", "is not a day of an outbreak")]
    [InlineData("date,hospitalised\n1990-01-01,1\n2020-01-01,1\n", "limit of 5,000 days")]
    [InlineData("outbreak,day,hospitalised\n,0,1\n", "names no outbreak")]
    [InlineData("outbreak,day,hospitalised\nnorth,0,1\nNorth.,1,1\n", "spelt another way")]
    [InlineData("outbreak,day,hospitalised\nab,0,1\nａｂ,1,1\n", "spelt another way")]
    [InlineData("day,hospitalised\n", "no rows")]
    [InlineData("day,patients\n0,1\n", "no column \"hospitalised\"")]
    public void A_fault_is_named(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => OutbreakFile.Read(folder.Write("a.csv", text))).Message
        );
}
