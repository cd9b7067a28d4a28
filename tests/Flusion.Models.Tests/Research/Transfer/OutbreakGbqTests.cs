using Flusion.Models.Research.Transfer;

namespace Flusion.Models.Tests.Research.Transfer;

public class OutbreakGbqTests
{
    [Fact]
    public void It_learns_from_other_outbreaks_that_a_wave_will_turn()
    {
        using var model = new OutbreakGbq(
            [.. Enumerable.Range(0, 8).Select(number => Wave(peak: 500 * (number + 1), day: 40 + number))],
            [14],
            Make.Context()
        );
        var unseen = Wave(peak: 2200, day: 50).Hospitalised;
        var today = Make.Date("2024-03-01");
        var signal = Make.Signal(
            "patients",
            SignalUnit.Count,
            ("new", new TimeSeries(today.AddDays(-46), 1, unseen.AsSpan(0, 47)))
        );

        var forecast = model
            .Forecast(Make.Snapshot(new Round(today, today, 1), signal), Make.Request(signal, 14), Make.Context())
            .Forecasts.Single();

        // The last week's trend would lead to 3,400.
        Assert.Equal(unseen[60], ((QuantilePrediction)forecast.Prediction).At(0.5), unseen[60] * 0.15);
    }

    [Fact]
    public void Features_never_read_past_their_day()
    {
        var whole = Wave(1000, 40) with
        {
            Infectious = Wave(9000, 30).Hospitalised,
            Mobility = Wave(1, 60).Hospitalised,
        };
        var known = new Outbreak("", whole.Hospitalised[..36])
        {
            Infectious = whole.Infectious[..36],
            Mobility = whole.Mobility[..36],
        };

        Assert.Equal(new OutbreakFeatures(known).On(35), new OutbreakFeatures(whole).On(35));
        Assert.DoesNotContain(float.NaN, new OutbreakFeatures(known).On(35));
    }

    [Fact]
    public void Empty_hospitals_are_refused_as_training() =>
        Assert.Contains(
            "days with patients",
            Assert
                .Throws<InputException>(() => new OutbreakGbq([new Outbreak("", new double[300])], [7], Make.Context()))
                .Message
        );

    private static Outbreak Wave(double peak, int day) =>
        new("", [.. Enumerable.Range(0, 90).Select(today => peak * Math.Exp(-Math.Pow((today - day) / 20.0, 2)))]);
}
