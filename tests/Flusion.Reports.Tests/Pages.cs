using System.Text;

namespace Flusion.Reports.Tests;

/// <summary>Short ways to make pages and what goes on them.</summary>
internal static class Pages
{
    public static WrittenReport Write(Report report)
    {
        using var page = new MemoryStream();
        ReportPage.Write(page, report);
        return new WrittenReport(Encoding.UTF8.GetString(page.ToArray()));
    }

    public static WrittenReport Write(ForecastCollection forecasts) =>
        Write(new Report("Title", ForecastViews.Of(forecasts)) { Forecasts = forecasts });

    public static TableView Table(string title, params object[] cells) =>
        new(ReportSection.Scores, title, ResultTable.Of(cells, ("cell", cell => cell)));

    public static Forecast Forecast(
        Prediction prediction,
        string round = "2024-01-06",
        string place = "06",
        string target = "cases",
        int? horizon = 1
    ) =>
        new(
            new ForecastTask(
                Make.Date(round),
                target,
                new LocationCode(place),
                horizon,
                horizon is { } weeks ? Make.Date(round).AddDays(7 * weeks) : null
            ),
            prediction
        );

    public static ForecastCollection Collection(params Forecast[] forecasts) =>
        new([new("team-model", forecasts)], HubCalendar.FluSight, UnitedStates.Geography);
}
