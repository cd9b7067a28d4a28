using System.Text;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class TableReaderTests
{
    private const string Clean = "2024-01-06 Forlì 1234.5 | 2024-01-13 Rome NaN";

    [Theory]
    [InlineData("date,place,value\n2024-01-06,Forlì,1234.5\n2024-01-13,Rome,NA\n")]
    [InlineData("date,place,value\r,,(cases)\r2024-01-06,Forlì,1234.5\r2024-01-13,Rome,")]
    [InlineData("Date ; PLACE ; Value\r\n06.01.2024; Forlì ;1.234,5\r\n13.01.2024;Rome;n/a\r\n;;\r\n")]
    [InlineData("sep=;\ndate;place;value\n6/1/2024;Forlì;1 234,5\n13/1/2024;Rome;-\n")]
    [InlineData("value\tplace\tdate\n1,234.5\tForli\u0300\t1/6/24\nX\tRome\t1/13/24\n")]
    [InlineData(
        "\"date\", \"place\", \"value\",\n\"6 Jan 2024\", \"Forlì\", \"1,234.5\",\n   \n\"January 13, 2024\", "
            + "\"Rome\", \"null\",\n"
    )]
    [InlineData(
        "Weekly report, by "
            + "place\nExported:,2024-02-01\n\ndate,place,value\n45297,Forlì,1.2345e3\n45304,Rome,\n"
            + "Total,,23620.69\nSource: us\n"
    )]
    [InlineData(
        "```csv\ndate,place,value\n2024-01-06T00:00:00.000,Forlì,１２３４.５\n# "
            + "late\ndate,place,value\n20240113,Rome,NaN\n```\n"
    )]
    [InlineData(
        "[{\"date\":\"2024-01-06\",\"place\":\"Forlì\",\"value\":1234.5},\n"
            + "{\"place\":\"Rome\",\"date\":\"2024-01-13\"}]"
    )]
    [InlineData(
        "```json\n// "
            + "saved\n[{\"date\":\"2024-01-06\",\"place\":\"Forlì\",\"value\":1234.5},{\"date\":\"2024-01-13\",\"place\":\"Rome\"},]\n```\n"
    )]
    [InlineData(
        "{\"result\":1,\"rows\":[{\"date\":\"2024-01-06\",\"place\":\"Forlì\",\"value\":\"1234.5\"},"
            + "{\"date\":\"2024-01-13\",\"place\":\"Rome\",\"value\":null}]}"
    )]
    public void Every_ordinary_spelling_gives_the_clean_result(string text) => Assert.Equal(Clean, Read(text));

    [Theory]
    [InlineData("2024-01-06,A,1\n\n2024-01-13,A,abc\n", "line 4: \"abc\" in column \"value\" is not a number")]
    [InlineData("2024-01-06,\"A\nB\",1\n2024-02-30,A,1\n", "line 4: \"2024-02-30\" in column \"date\" is not a date")]
    [InlineData("2024-01-06,A,12,5\n", "line 2: \"2024-01-06,A,12,5\" has 4 cells, but the header has 3")]
    [InlineData("2024-01-06,A,1\n2024-01-13,A", "line 3: \"2024-01-13,A\" has 2 cells")]
    [InlineData("2024-01-06,A,1\n2024-01-1", "line 3: \"2024-01-1\" has 1 cell")]
    [InlineData("2024-01-06,A,1\n2024-01-13,A,\"2\n2024-01-20,A,3\n", "a quote opens here")]
    [InlineData("2024-01-06,A,1\nSee below.\n2024-01-13,A,2\n", "line 3: \"See below.\" stands between rows")]
    [InlineData("2024-01-06,A,Inf\n", "\"Inf\" in column \"value\" is not a number")]
    [InlineData("2024-01-06,A,#DIV/0!\n", "is not a number")]
    [InlineData(
        "2024-01-06,A,1.5\n2024-01-13,A,\"2,5\"\n",
        "line 3: \"2,5\" in column \"value\" has another decimal mark"
    )]
    [InlineData(
        "13/01/2024,A,1\n01/20/2024,A,2\n",
        "line 3: \"01/20/2024\" in column \"date\" has day and month in another order"
    )]
    [InlineData("01/02/2024,A,1\n", "--date-order")]
    [InlineData("2024-01-06,A,\"1,234\"\n", "--decimal-mark")]
    public void A_fault_is_named_with_its_line(string rows, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Read("date,place,value\n" + rows)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("day", "point", "2024-02-01 A 1234")]
    [InlineData("month", "comma", "2024-01-02 A 1.234")]
    public void Options_settle_what_the_file_does_not_show(string first, string mark, string expected) =>
        Assert.Equal(
            expected,
            Read(
                "date;place;value\n01/02/2024;A;1,234\n",
                new TextOptions
                {
                    DateOrder = first == "day" ? DateOrder.DayFirst : DateOrder.MonthFirst,
                    DecimalMark = Enum.Parse<DecimalMark>(mark, true),
                }
            )
        );

    [Theory]
    [InlineData("1.234", "2,5", "1234", "2.5")]
    [InlineData("1.234", "2.5", "1.234", "2.5")]
    [InlineData("1,234", "0,125", "1.234", "0.125")]
    [InlineData("1,230", "950", "1230", "950")]
    [InlineData("1,234", "1,000,000", "1234", "1000000")]
    public void A_later_cell_shows_how_to_read_an_ambiguous_one(
        string first,
        string second,
        string firstValue,
        string secondValue
    ) =>
        Assert.Equal(
            $"2024-01-06 A {firstValue} | 2024-01-13 A {secondValue}",
            Read($"date;place;value\n2024-01-06;A;{first}\n2024-01-13;A;{second}\n")
        );

    [Theory]
    [InlineData("a,value\nx,\"1,234\"\n")]
    [InlineData("a;value\nx;1.234\ny;950\n")]
    [InlineData("a\tvalue\nx\t1,234\ny\t950\n")]
    [InlineData("a,value\nx,1234.0\n")]
    public void A_count_has_no_decimals_so_its_mark_groups_thousands(string text)
    {
        using var table = Open(text);
        table.Read();
        Assert.Equal(1234, table.Count(1));
    }

    [Theory]
    [InlineData("12,5")]
    [InlineData("-1")]
    [InlineData("100%")]
    public void A_fraction_or_a_negative_number_is_no_count(string cell)
    {
        using var table = Open($"a;value\nx;{cell}\n");
        table.Read();
        var fault = Assert.Throws<InputException>(() => table.Count(1));
        Assert.Contains(
            $"line 2: \"{cell}\" in column \"value\" is not a count",
            fault.Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_percent_sign_means_hundredths_except_in_a_column_of_percentages()
    {
        using var table = Open("a,value\nx,2.5 %\n");
        table.Read();
        Assert.Equal((0.025, 2.5), (table.Number(1), table.Percentage(1)));
    }

    [Theory]
    [InlineData(
        "Title\ndate,place,cases\n2024-01-06,A,1\n",
        "line 2: there is no column \"value\" among \"date\", \"place\" and \"cases\""
    )]
    [InlineData("date,place,value,Value\n", "columns 3 and 4 are both named \"value\"")]
    [InlineData("", "the file is empty")]
    public void A_header_without_its_columns_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message, StringComparison.Ordinal);

    internal static string Rows(TableReader table)
    {
        var (value, date, place) = (
            table.Header.Require("value"),
            table.Header.Require("date"),
            table.Header.Require("place")
        );
        var places = table.Memo(place, name => name);
        var rows = new List<string>();
        while (table.Read())
        {
            rows.Add($"{table.Date(date).Iso()} {places.Value} {table.Number(value).Text()}");
        }

        return string.Join(" | ", rows);
    }

    private static TableReader Open(string text, TextOptions options = null)
    {
        options ??= TextOptions.Default;
        return new TableReader(TableText.In("t.csv", Encoding.UTF8.GetBytes(text), options).Single(), options, header =>
            header.Has("value")
        );
    }

    private static string Read(string text, TextOptions options = null)
    {
        using var table = Open(text, options);
        return Rows(table);
    }
}
