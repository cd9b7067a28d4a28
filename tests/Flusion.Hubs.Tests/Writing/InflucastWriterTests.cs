namespace Flusion.Hubs.Tests.Writing;

public sealed class InflucastWriterTests : IDisposable
{
    private static readonly ModelName Model = new("Team", "model");
    private readonly TempFolder hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("2024-02-04", false, "2024_05.csv", "2024,5,07,quantile,0.5,2,1.25")]
    [InlineData("2021-01-03", true, "2020_53.csv", "2020,53,07,quantile,0.5,2,1.25,ILI")]
    [InlineData("2024-11-10", false, "2024_45.csv", "2024,45,07,quantile,0.5,2,1.25,ILI")]
    public void A_round_is_named_after_its_ISO_week(string sunday, bool targetColumn, string file, string row)
    {
        var forecast = new Forecast(
            new(Make.Date(sunday), "ILI", new("07"), 2, null),
            new QuantilePrediction(new(0.5), [1.25])
        );

        new InflucastWriter(targetColumn).Write(hub.Root, Model, [forecast]);

        var lastColumn = row.EndsWith("ILI", StringComparison.Ordinal) ? ",target" : "";
        Assert.Equal(
            [$"anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore{lastColumn}", row],
            File.ReadAllLines(hub.PathTo($"previsioni/Team-model/{file}"))
        );
    }

    [Fact]
    public void What_the_layout_cannot_hold_is_refused_and_leaves_no_file()
    {
        var forecast = new Forecast(
            new(Make.Date("2024-02-04"), "trend", new("IT"), 1, null),
            new CategoryPrediction(["up"], [1])
        );

        Assert.Contains(
            "cannot hold the pmf",
            Assert.Throws<InputException>(() => new InflucastWriter().Write(hub.Root, Model, [forecast])).Message
        );
        Assert.Empty(Directory.GetFiles(hub.Root, "*", SearchOption.AllDirectories));
    }
}
