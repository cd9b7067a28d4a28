using System.Text;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class ExportSetTests
{
    [Fact]
    public void Exports_may_differ_in_format_order_and_length()
    {
        using var folder = new TempFolder();
        folder.Write(
            "in/2024-01-16.csv",
            "date,place,cases\n2024-01-06,A,50\n2024-01-13,A,30\n2024-01-06,B,9\n2024-01-13,B,4\n"
        );
        folder.Write(
            "in/copy.tsv",
            "cases\tPlace\tdate\n55\tA\t13.01.2024\n35\tA\t20.01.2024\n8\tB\t13.01.2024\n5\tB\t20.01.2024\n"
        );
        folder.Write("in/notes.md", "About these files");

        var table = new UserTableReader(new TableShape(), TextOptions.Default).Read(folder.PathTo("in"));

        Assert.Equal(
            [
                [50, 55, 35],
                [9, 8, 5],
            ],
            table.Series.Select(series => series.Values)
        );
        Assert.Equal(["2024-01-16", "2024-01-21"], table.Releases.Select(release => release.PublishedOn.Iso()));
        Assert.Contains(new ListedValue(0, 1, 30), table.Releases[0].Values);
        Assert.Contains(table.Notes, note => note.Contains("notes.md", StringComparison.Ordinal));
    }

    [Fact]
    public void Two_exports_of_one_day_must_not_differ()
    {
        var fault = Assert.Throws<InputException>(() =>
            ReadAll(null, ("a.csv", Weeks("50 60")), ("b.csv", Weeks("50 61")))
        );

        Assert.Contains("a.csv and b.csv", fault.Message);
        Assert.Single(ReadAll(null, ("a.csv", Weeks("50 60")), ("b.csv", Weeks("50 60"))).Releases);
    }

    [Theory]
    [InlineData("2022-10-25.csv", "50 x 70")]
    [InlineData("c.csv", "500 600 700 800")]
    public void Nothing_that_was_published_later_is_read(string name, string cells)
    {
        var table = ReadAll(
            new DateOnly(2022, 10, 20),
            ("a.csv", Weeks("45")),
            ("b.csv", Weeks("50 60")),
            (name, Weeks(cells))
        );

        Assert.Equal([50, 60], table.Series.Single().Values);
        Assert.Equal(["a.csv", "b.csv"], table.Sources.Select(source => source.Path));
    }

    [Fact]
    public void A_faulty_export_is_not_passed_over() =>
        Assert.Contains(
            "b.csv, line 3",
            Assert
                .Throws<InputException>(() =>
                    ReadAll(null, ("a.csv", Weeks("50 60 55")), ("b.csv", Weeks("50 6x 55 70")))
                )
                .Message
        );

    [Fact]
    public void Exports_of_recent_running_totals_are_differenced_across_files()
    {
        static string Totals(string cells) => Weeks(cells).Replace("cases", "cumulative", StringComparison.Ordinal);

        var table = ReadAll(null, ("a.csv", Totals("100 150 180")), ("b.csv", Totals("_ _ 200 230")));

        Assert.Equal([50, 50, 30], table.Series.Single().Values);
        Assert.Equal([new(0, 0, 50), new(0, 1, 30)], table.Releases[0].Values);
    }

    [Fact]
    public void A_column_of_versions_gives_releases_up_to_the_day_of_the_reading()
    {
        const string Text =
            "date,as_of,n\n2024-01-06,2024-01-09,30\n2024-01-06,2024-01-16,50\n2024-01-13,2024-01-16,35\n"
            + "2024-01-13,2024-01-23,60\n2024-01-20,2024-01-23,20\n";

        Assert.Equal(3, ReadAll(null, ("a.csv", Text)).Releases.Count);
        Assert.Equal([50, 35], ReadAll(new DateOnly(2024, 1, 22), ("a.csv", Text)).Series.Single().Values);
    }

    [Fact]
    public void Signals_may_be_newer_than_the_values_and_limits_are_the_newest()
    {
        const string Text =
            "date,place,n,rain,beds\n2024-01-06,A,30,-1.5,10\n2024-01-06,B,7,-1.5,5\n2024-01-13,A,20,,12\n"
            + "2024-01-13,B,9,,5\n2024-01-20,A,,4,\n2024-01-20,B,,4,\n";
        var reader = new UserTableReader(new TableShape { Using = ["rain"] }, TextOptions.Default)
        {
            LimitColumns = ["Beds"],
        };

        var table = reader.Read(new TableFile("a.csv", Encoding.UTF8.GetBytes(Text)));

        Assert.Equal([30, 20], table.Series[0].Values);
        Assert.Equal([-1.5, double.NaN, 4], table.Signals.Single().Values[1]);
        Assert.True(table.Signals[0].IsCommon);
        Assert.Equal([12, 5], table.Series.Select(series => series.Limits["Beds"]));
    }

    private static UserTable ReadAll(DateOnly? asOf, params (string Name, string Text)[] files) =>
        new UserTableReader(new TableShape(), TextOptions.Default) { AsOf = asOf }.Read([
            .. files.Select(file => new TableFile(file.Name, Encoding.UTF8.GetBytes(file.Text))),
        ]);
}
