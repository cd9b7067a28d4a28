namespace Flusion.Cli.Tests.Tables;

/// <summary>A folder for one test, with tables of two districts and the results of their runs.</summary>
internal sealed class TableFolder : IDisposable
{
    private static readonly DateOnly Start = new(2021, 1, 2);

    private readonly TempFolder folder = new();

    public string Out => folder.PathTo("out");

    /// <summary>The last day of a period of the tables.</summary>
    public static DateOnly DateOf(int index, Period period = Period.Week) => ((TimeStep)period).Add(Start, index);

    /// <summary>A wave with some scatter.</summary>
    public static int Cases(int index, int size = 200) =>
        (int)(size * (1.5 + Math.Sin(index / 5.0))) + (index * 7 % 11);

    public void Dispose() => folder.Dispose();

    public string PathTo(string name) => folder.PathTo(name);

    public string Write(string name, params IEnumerable<string> lines) =>
        folder.Write(name, string.Join('\n', lines) + "\n");

    /// <param name="name">The file.</param>
    /// <param name="periods">Its length.</param>
    /// <param name="period">The length of a period.</param>
    /// <param name="north">The values of North; those of South are a smaller wave.</param>
    public string Table(string name, int periods, Period period = Period.Week, Func<int, int> north = null)
    {
        var rows = Enumerable
            .Range(0, periods)
            .Select(index =>
                $"{DateOf(index, period).Iso()},{north?.Invoke(index) ?? Cases(index)},{Cases(index, 70)}"
            );
        return Write(name, rows.Prepend("date,North,South"));
    }

    public ToolRun Forecast(string table, params string[] options) =>
        Tool.Succeed(["forecast", table, "--out", Out, .. options]);

    public string Read(string result) => File.ReadAllText(Path.Combine(Out, result));

    public List<Dictionary<string, string>> Rows(string result) => Tool.ParseCsv(Read(result));

    public double Median(string series, int step) =>
        PlainText.NumberOf(
            Rows("forecast.csv").Single(row => row["series"] == series && row["steps_ahead"] == step.Text())["median"]
        );
}
