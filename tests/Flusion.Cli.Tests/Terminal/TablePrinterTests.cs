using Flusion.Cli.Terminal;

namespace Flusion.Cli.Tests.Terminal;

public class TablePrinterTests
{
    [Theory]
    [InlineData("50.0 216.7 0.0005 0.00317", new[] { 50, 216.6667, 0.0005, 0.0031667 })]
    [InlineData("1234.6 0.001 0.002 0.003", new[] { 1234.56, 0.001, 0.002, 0.003 })]
    [InlineData("0.500 0.0042 0.000 1.250", new[] { 0.5, 0.0042, 1e-17, 1.25 })]
    public void Numbers_of_very_different_sizes_in_one_column_all_keep_some_digits(string expected, double[] cells)
    {
        using var output = new StringWriter();

        output.Print(ResultTable.Of(cells, ("wis", cell => cell)));

        Assert.Equal(
            $"wis {expected}".Split(' '),
            output.ToString().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );
    }
}
