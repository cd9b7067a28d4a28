using Apache.Arrow;
using Apache.Arrow.Ipc;
using CsCheck;
using Flusion.IO.Tables;

namespace Flusion.Hubs.Tests;

public sealed class ForecastTableTests : IDisposable
{
    private readonly TestHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void An_exact_read_keeps_cells_as_written_and_knows_their_lines()
    {
        var table = ForecastTable.ReadExact(
            hub.Folder.Write("m.csv", "id,value\r\n0.150,1.0\r\n\r\nNA,\r\n\"NA\", NaN\r\n")
        );
        Assert.Equal(["0.150", "1.0", null, null, "NA", " NaN"], CellsOf(table));
        Assert.Equal(5, table.Where(2).Line);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("a,b\n1\n", "line 2: the row has 1 cell")]
    [InlineData("a,b\n1,\"2\n", "quote")]
    [InlineData("a\0,\0b\0", "UTF-8")]
    public void An_exact_read_refuses_what_a_hub_would(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => ForecastTable.ReadExact(hub.Folder.Write("m.csv", text))).Message
        );

    [Fact]
    public void Parquet_gives_stored_types_and_the_same_forecasts_as_csv()
    {
        var path = WriteParquet();
        Assert.Equal(
            "Date Text Integer Date Text Text Text Double",
            string.Join(' ', ForecastTable.ReadExact(path).Columns.Select(column => column.Type))
        );
        Assert.Equal(
            hub.Read().Forecasts.Select(TestHub.Describe),
            hub.Read(path: path).Forecasts.Select(TestHub.Describe)
        );
    }

    [Fact]
    public void Arrow_gives_stored_types_and_cells()
    {
        var table = ForecastTable.ReadExact(WriteArrow());
        Assert.Equal(
            [StoredType.Date, StoredType.Text, StoredType.Integer, StoredType.Double],
            table.Columns.Select(column => column.Type)
        );
        Assert.Equal(["2024-01-06", "06", null, "0.1"], CellsOf(table));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_damaged_binary_file_gives_a_table_or_a_message(bool isParquet)
    {
        var path = isParquet ? WriteParquet() : WriteArrow();
        var bytes = File.ReadAllBytes(path);
        var refusals = 0;
        Gen.Select(Gen.Int[0, bytes.Length - 1], Gen.Byte)
            .ForAll(
                (position, value) =>
                {
                    File.WriteAllBytes(path, [.. bytes[..position], value, .. bytes[(position + 1)..]]);
                    var failure = Record.Exception(() => ForecastTable.Read(path));
                    Assert.True(failure is null or InputException, failure?.ToString());
                    refusals += failure is null ? 0 : 1;
                },
                count: 60
            );
        Assert.NotEqual(0, refusals);
    }

    private static IEnumerable<string> CellsOf(ForecastTable table) =>
        Enumerable.Range(0, table.RowCount).SelectMany(row => table.Columns.Select(column => column[row]));

    private string WriteParquet()
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows() + "2024-01-06,peak,NA,NA,06,mean,NA,0.1\n");
        return new HubverseWriter(HubFileFormat.Parquet).Write(
            hub.Folder.PathTo("other"),
            ModelName.Parse("a-b"),
            hub.Read().Forecasts
        )[0];
    }

    private string WriteArrow()
    {
        using var batch = new RecordBatch.Builder()
            .Append("reference_date", true, new Date32Array.Builder().Append(Make.Date("2024-01-06")).Build())
            .Append("location", true, new StringArray.Builder().Append("06").Build())
            .Append("horizon", true, new Int32Array.Builder().AppendNull().Build())
            .Append("value", true, new DoubleArray.Builder().Append(0.1).Build())
            .Build();
        var path = hub.Folder.PathTo("m.arrow");
        using var writer = new ArrowFileWriter(File.Create(path), batch.Schema);
        writer.WriteRecordBatch(batch);
        writer.WriteEnd();
        return path;
    }
}
