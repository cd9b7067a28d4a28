using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class InflucastPresetTests : IDisposable
{
    private const string Submission = "previsioni/Local-flusion/2023_50.csv";

    private readonly TempFolder temp = new();

    [Fact]
    public void It_forecasts_four_weeks_for_the_nation_and_the_regions_from_the_round_s_own_release()
    {
        foreach (var (seed, place) in new[] { "italia", "lazio", "veneto" }.Index())
        {
            foreach (
                var last in new EpiWeek[]
                {
                    new(2019, 17),
                    new(2020, 17),
                    new(2022, 17),
                    new(2023, 17),
                    new(2023, 49),
                    new(2023, 50),
                    new(2023, 51),
                }
            )
            {
                WriteRelease(place, last, new Random(seed + last.Year));
            }
        }

        var forecast = Forecast("first");
        var rows = Tool.ParseCsv(forecast);
        Array.ForEach(Directory.GetFiles(temp.PathTo("hub"), "*2023_51*", SearchOption.AllDirectories), File.Delete);

        Assert.Equal(3 * 4 * 23, rows.Count);
        Assert.Equal(["07", "21", "IT"], rows.Select(row => row["luogo"]).Distinct());
        Assert.All(rows.Where(row => row["id_valore"] == "0.5"), row =>
            Assert.InRange(
                double.Parse(row["valore"], CultureInfo.InvariantCulture)
                    / Wave(20 + int.Parse(row["orizzonte"], CultureInfo.InvariantCulture)),
                0.75,
                1.25
            )
        );
        Assert.Equal(forecast, Forecast("blind"));
    }

    public void Dispose() => temp.Dispose();

    private static double Wave(int seasonWeek) => 2 + (12 * Math.Exp(-Math.Pow((seasonWeek - 26) / 6.0, 2)));

    private void WriteRelease(string place, EpiWeek last, Random random)
    {
        var calendar = EpiCalendar.Iso;
        var year = calendar.SeasonOf(calendar.WeekEnd(last)).StartYear;
        var lines = new List<string> { "anno,settimana,incidenza" };
        for (var date = calendar.WeekEnd(new EpiWeek(year, 42)); date <= calendar.WeekEnd(last); date = date.AddDays(7))
        {
            var (week, value) = (
                calendar.WeekOf(date),
                Wave(calendar.SeasonWeekOf(date)) * (0.95 + (0.1 * random.NextDouble()))
            );
            lines.Add(string.Create(CultureInfo.InvariantCulture, $"{week.Year},{week.Week},{value:F2}"));
        }

        temp.Write(
            $"hub/sorveglianza/ILI/{year}-{year + 1}/{place}-{last.Year}_{last.Week}-ILI.csv",
            string.Join('\n', lines)
        );
    }

    private string Forecast(string name)
    {
        Tool.Succeed(
            "forecast",
            "--config",
            "influcast",
            "--data",
            temp.PathTo("hub"),
            "--date",
            "2023_50",
            "--bags",
            "2",
            "--out",
            temp.PathTo(name)
        );
        return File.ReadAllText(temp.PathTo($"{name}/{Submission}"));
    }
}
