using Flusion.Pipeline.Chap;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tests.Chap;

public sealed class ChapModelTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Rows_are_ordered_by_place_and_time_and_keep_their_labels()
    {
        var history = History(("b", week => $"{500 + (week % 7)}"), ("a", week => $"{50 + (week % 5)}"));

        var rows = Predict(history, "2023SunW33,b", "2023-S31,a", "2023-S31,b");

        Assert.Equal(["2023-S31 b", "2023SunW33 b", "2023-S31 a"], rows.Select(row => $"{row[0]} {row[1]}"));
        Assert.InRange(SamplesIn(rows[0]).Average(), 400, 600);
        Assert.InRange(SamplesIn(rows[2]).Average(), 40, 60);
    }

    [Fact]
    public void A_place_without_a_forecast_still_has_samples()
    {
        var history = History(
            ("usual", week => $"{500 + (week % 7)}"),
            ("ended", week => week <= 3 ? $"{week}" : ""),
            ("silent", _ => "")
        );

        var rows = Predict(history, "2023-S31,ended", "2023-S31,silent", "2023-S31,unlisted");

        Assert.InRange(SamplesIn(rows[0]).Order().ElementAt(10), 0, 10);
        Assert.All(rows[1..].SelectMany(SamplesIn), sample => Assert.InRange(sample, 1, 506));
    }

    [Fact]
    public void Empty_weeks_at_the_end_of_the_history_are_bridged()
    {
        var history = History(("a", week => week <= 28 ? $"{50 + (week % 5)}" : ""));

        var samples = SamplesIn(Predict(history, "2023-S31,a")[0]);

        Assert.InRange(samples.Average(), 40, 60);
        Assert.Contains(samples, sample => sample is < 50 or > 54);
    }

    [Theory]
    [InlineData("2023-S30,a", "line 2: \"2023-S30\" is not a period after the history")]
    [InlineData("2023-W32,a", "line 2: \"2023-W32\" is not a period after the history")]
    [InlineData("2023-09,a", "line 2: \"2023-09\" is not a period after the history")]
    [InlineData("soon,a", "line 2: \"soon\" in column \"time_period\"")]
    public void A_period_that_cannot_be_forecast_is_named(string row, string expected)
    {
        var history = History(("a", week => $"{50 + (week % 5)}"));

        Assert.Contains(expected, Assert.Throws<InputException>(() => Predict(history, row)).Message);
    }

    [Theory]
    [InlineData("samples: none", "\"none\" is not a number of samples")]
    [InlineData("use_covariates: perhaps", "Give true or false")]
    [InlineData("smaples: 5", "no option \"smaples\"")]
    public void A_wrong_option_is_named(string option, string expected)
    {
        var path = folder.Write("model.yaml", $"user_option_values:\n  {option}\n");

        Assert.Contains(expected, Assert.Throws<InputException>(() => ChapSettings.Read(path)).Message);
    }

    private static List<double> SamplesIn(IReadOnlyList<object?> row) => [.. row.Skip(2).Cast<double>()];

    /// <summary>The first 30 Sunday weeks of 2023.</summary>
    private string History(params (string Place, Func<int, string> Cases)[] places)
    {
        var rows = places.SelectMany(each =>
            Enumerable.Range(1, 30).Select(week => $"2023-S{week:00},{each.Place},{each.Cases(week)}")
        );
        return Write("history.csv", "time_period,location,disease_cases", rows);
    }

    private string Write(string name, string header, IEnumerable<string> rows) =>
        folder.Write(name, $",{header}\n{string.Concat(rows.Select((row, index) => $"{index},{row}\n"))}");

    private List<IReadOnlyList<object?>> Predict(string history, params string[] future)
    {
        var options = new RunOptions { Models = ["baseline_flat"], Threads = 1 };
        var model = new ChapModel(options, new ChapSettings { Samples = 20 });
        return [.. model.Predict(history, Write("future.csv", "time_period,location", future)).Rows];
    }
}
