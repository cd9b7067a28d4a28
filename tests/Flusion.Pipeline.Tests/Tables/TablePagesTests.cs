using System.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;
using Flusion.Reports;

namespace Flusion.Pipeline.Tests.Tables;

public class TablePagesTests
{
    private static readonly DateOnly Sunday = Make.Date("2024-01-07");

    [Fact]
    public void The_first_screen_says_that_an_unfinished_week_was_left_out_and_what_it_has_so_far()
    {
        // Ten whole weeks, and three days of the next.
        var rows = Enumerable
            .Range(0, 73)
            .Select(day => $"{Sunday.AddDays(day).Iso()},{(day < 70 ? 20 + (day % 3) : 464)}");

        var body = BodyOf(Forecast("date,cases", rows, steps: 4));

        Assert.Matches(
            "Needs a look</h2><ol><li>[^<]*23 Mar 2024 is unfinished and left out.*it has 1,392 so far",
            body
        );
    }

    [Fact]
    public void A_table_of_percentages_keeps_its_sign()
    {
        var rows = Enumerable.Range(0, 20).Select(week => $"{Sunday.AddDays(7 * week).Iso()},{5 + (week % 3)}.5%");

        Assert.Matches(
            @"about [\d.]+% \(95% range [\d.]+% to [\d.]+%\).* against 6.5% in",
            BodyOf(Forecast("date,positive", rows, steps: 4))
        );
    }

    [Fact]
    public void The_track_record_of_a_long_forecast_reaches_back_far_enough_to_check_its_last_step()
    {
        var rows = Enumerable
            .Range(0, 200)
            .Select(week => $"{Sunday.AddDays(7 * (week - 200)).Iso()},{50 + (week * 7 % 11)}");

        var last = Forecast("date,cases", rows, steps: 26).TrackRecord.ByStep()[^1];

        Assert.Equal((26, 13), (last.Step, last.Dates));
    }

    private static TableResult Forecast(string header, IEnumerable<string> rows, int steps)
    {
        var file = new TableFile("cases.csv", Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header))));
        var options = new RunOptions { Threads = 1, Models = ["baseline_flat"] };
        var service = new TableService(options, new TableRequest { Steps = steps });
        return service.Forecast(service.Read(reader => reader.Read(file)));
    }

    private static string BodyOf(TableResult result)
    {
        using var page = new MemoryStream();
        ReportPage.Write(page, result.Report);
        return new WrittenReport(Encoding.UTF8.GetString(page.ToArray())).Body;
    }
}
