using Flusion.Studies.Curves;

namespace Flusion.Studies.Tests.Curves;

public class MapeClustersTests
{
    [Fact]
    public void Table_11_falls_into_the_papers_two_clusters()
    {
        (string Model, double Mape)[] table11 =
        [
            ("M1", 0.39),
            ("M2", 0.35),
            ("M3", 0.25),
            ("M4", 0.21),
            ("M5", 0.25),
            ("M6", 0.21),
            ("ARIMA", 0.77),
        ];
        var clusters = MapeClusters.Table(
            new ErrorTable(["MAPE"], [.. table11.Select(row => new ErrorRow(new("", "", ""), row.Model, [row.Mape]))])
        );
        Assert.Equal(
            ["M4 1", "M6 1", "M3 1", "M5 1", "M2 1", "M1 1", "ARIMA 2"],
            clusters.Rows.Select(row => $"{row[0]} {row[1]}")
        );
    }

    [Fact]
    public void A_limit_belongs_to_the_better_cluster() =>
        Assert.Equal([1, 1, 2, 3, 4, 4], new[] { 0, 0.5, 1, 2, 2.01, double.PositiveInfinity }.Select(MapeClusters.Of));
}
