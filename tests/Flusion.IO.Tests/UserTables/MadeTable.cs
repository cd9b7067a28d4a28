using System.Globalization;
using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.IO.Tests.UserTables;

/// <summary>Three places' counts over 60 periods, to be laid out in many ways and read back.</summary>
internal static class MadeTable
{
    public const int Periods = 60;

    public static readonly string[] Places = ["North", "New Haven", "Río Sur"];

    /// <summary>The Saturday that ends the first week, which is week 40 of 2022.</summary>
    public static readonly DateOnly FirstSaturday = new(2022, 10, 8);

    public static int Cases(int place, int period) =>
        (int)((30 * (place + 1)) + (25 * Math.Sin((period / 4.0) + place)) + (period * 7 % 5));

    public static double[] CasesOf(int place) =>
        [.. Enumerable.Range(0, Periods).Select(period => (double)Cases(place, period))];

    /// <summary>A row for each period and place. Each {name} or {name:format} of the pattern is filled in.</summary>
    public static string Long(string header, string pattern, int places = 3)
    {
        var lines = new List<string> { header };
        for (var period = 0; period < Periods; period++)
        {
            for (var place = 0; place < places; place++)
            {
                lines.Add(Fill(pattern, place, period, lines.Count));
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    public static string Fill(string pattern, int place, int period, int row = 0)
    {
        var saturday = FirstSaturday.AddDays(7 * period);
        var week = EpiCalendar.Mmwr.WeekOf(saturday);
        var season = EpiCalendar.Mmwr.SeasonOf(saturday).StartYear;
        (string Name, object Value)[] fields =
        [
            ("place", Places[place]),
            ("code", 1001 + (2 * place)),
            ("cases", Cases(place, period)),
            ("total", CasesOf(place).Take(period + 1).Sum()),
            ("rate", Cases(place, period) / 7.0),
            ("other", Cases(place, period + 9) / 3),
            ("population", 50_000 * (place + 1)),
            ("saturday", saturday),
            ("sunday", saturday.AddDays(1)),
            ("opening", saturday.AddDays(-6)),
            ("monday", saturday.AddDays(-5)),
            ("serial", saturday.DayNumber - new DateOnly(1899, 12, 30).DayNumber),
            ("unix", 86_400L * (saturday.DayNumber - new DateOnly(1970, 1, 1).DayNumber)),
            ("month", new DateOnly(2019, 1, 1).AddMonths(period)),
            ("year", week.Year),
            ("week", week.Week),
            ("season", $"{season}/{(season + 1) % 100}"),
            ("status", period > 56 ? "provisional" : "final"),
            ("trend", Cases(place, period) > Cases(place, period - 1) ? "up" : "down"),
            ("row", row),
        ];
        foreach (var (index, field) in fields.Index())
        {
            pattern = pattern.Replace("{" + field.Name, "{" + index.Text(), StringComparison.Ordinal);
        }

        return string.Format(CultureInfo.InvariantCulture, pattern, [.. fields.Select(field => field.Value)]);
    }

    public static UserTable Read(string text, TableShape shape = null, DateOnly? today = null)
    {
        using var folder = new TempFolder();
        var reader = new UserTableReader(shape ?? new TableShape(), TextOptions.Default) { Today = today };
        return reader.Read(folder.Write("cases.csv", text));
    }

    extension(UserTable table)
    {
        public string Summary => table.Reading.Summary.ToString();

        public List<string> Notes => [.. table.Reading.Notes.Select(note => note.ToString())];

        public List<string> Warnings => [.. table.Reading.Warnings.Select(warning => warning.ToString())];
    }

    public static InputException Question(string text, TableShape shape = null) =>
        Assert.Throws<InputException>(() => Read(text, shape));

    /// <summary>The flags of each answer to the question that a table raises.</summary>
    public static List<string> Answers(string text, TableShape shape = null) =>
        [
            .. Question(text, shape)
                .Choices.Select(choice => string.Join(' ', choice.Settings.Select(each => each.AsFlag()))),
        ];

    public static string Refusal(string text, TableShape shape = null) =>
        Assert.Throws<InputException>(() => Read(text, shape)).Message;

    /// <summary>One series of consecutive weeks; a cell of "_" has no row.</summary>
    public static string Weeks(string cells) => Rows(cells, stepDays: 7, FirstSaturday);

    public static string Rows(string cells, int stepDays, DateOnly first)
    {
        var rows = cells.Split(' ').Index().Where(cell => cell.Item != "_");
        return "date,cases\n"
            + string.Concat(rows.Select(cell => $"{first.AddDays(stepDays * cell.Index).Iso()},{cell.Item}\n"));
    }

    public static void AssertAllPlaces(UserTable table, string lastDate)
    {
        Assert.Equal(Places, table.Series.Select(series => series.Name));
        Assert.Equal(lastDate, table.Timeline.Ends[^1].Iso());
        foreach (var (place, series) in table.Series.Index())
        {
            Assert.Equal(CasesOf(place), series.Values);
        }
    }
}
