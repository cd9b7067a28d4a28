namespace Flusion.Reports.Tests;

public class HistoryJsonTests
{
    [Fact]
    public void A_round_keeps_only_what_was_different_then_and_a_round_without_its_release_nothing()
    {
        static Signal Cases(string lastWeek, params double[] values) =>
            Make.Signal("cases", SignalUnit.Count, ("06", Make.WeeksUpTo(Make.Date(lastWeek), values)));
        var history = new TargetHistory(Cases("2024-01-06", 1, 2, double.NaN, 4, 5))
        {
            KnownIn = round =>
                round == Make.Date("2024-01-06") ? Cases("2023-12-30", 1, double.NaN, double.NaN, 3) : null,
        };
        var point = new PointPrediction(1);
        var forecasts = Pages.Collection(Pages.Forecast(point), Pages.Forecast(point, "2024-01-13"));

        var place = Pages.Write(forecasts with { HistoryOf = (_, _) => history }).Place("06");

        Assert.Equal(("2023-12-09", "[1,2,null,4,5]"), ((string)place["start"], place["latest"].ToJsonString()));
        Assert.Equal("""[{"count":4,"differences":[[1,null],[3,3]]},null]""", place["known"].ToJsonString());
    }
}
