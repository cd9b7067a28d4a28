namespace Flusion.Reports.Tests;

public class BoxSummaryTests
{
    [Fact]
    public void Each_group_becomes_its_quantiles_mean_and_count_without_its_missing_values()
    {
        (string Name, double Value)[] values =
        [
            .. Enumerable.Range(0, 101).Select(i => ("b", 100.0 - i)),
            ("b", double.NaN),
            ("a", 7),
            ("none", double.NaN),
        ];
        var table = new PageTable(ResultTable.Of(values, ("name", row => row.Name), ("value", row => row.Value)));

        var summary = BoxSummary.Of(table, [null, "name"], "value");

        Assert.Equal(["name", "value", "p05", "p25", "p75", "p95", "box_mean", "box_count"], summary.Columns);
        Assert.Equal(
            [
                ["b", 50.0, 5.0, 25.0, 75.0, 95.0, 50.0, 101],
                ["a", 7.0, 7.0, 7.0, 7.0, 7.0, 7.0, 1],
            ],
            summary.Rows
        );
    }
}
