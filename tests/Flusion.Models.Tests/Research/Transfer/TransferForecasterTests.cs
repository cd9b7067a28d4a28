using Flusion.Models.Research.Transfer;

namespace Flusion.Models.Tests.Research.Transfer;

public class TransferForecasterTests
{
    private static readonly Round Now = Make.WeeklyRound("2024-02-03");

    [Fact]
    public void Daily_outbreaks_teach_it_that_a_weekly_wave_will_turn()
    {
        var outbreaks = Enumerable.Range(0, 28).Select(number => Wave(peak: 200 * (number + 3), peakDay: 50 + number));
        var unseen = Wave(peak: 2200, peakDay: 60).Hospitalised;
        double[] weekly = [.. unseen.Take(57).Where((_, day) => day % 7 == 0)];

        var forecast = Run(() => [.. outbreaks], weekly).Forecasts.Single();

        // The last week's trend would lead to 3,600.
        Assert.Equal(unseen[70], ((QuantilePrediction)forecast.Prediction).At(0.5), unseen[70] * 0.2);
    }

    [Fact]
    public void Without_outbreaks_it_learns_from_the_signals_own_past()
    {
        double[] cycle = [100, 200, 400, 800, 400, 200];
        double[] weekly = [.. Enumerable.Range(0, 303).Select(week => cycle[week % cycle.Length])];

        var forecast = Run(null, weekly).Forecasts.Single();

        // The series ends on its way up at 400, and is back there two weeks later.
        Assert.Equal(400, ((QuantilePrediction)forecast.Prediction).At(0.5), 80.0);
    }

    [Fact]
    public void A_short_past_leaves_the_place_out() =>
        Assert.Contains("needs outbreaks", Assert.Single(Run(null, [1, 2, 4, 8]).LeftOut).Value);

    private static ForecastResult Run(Func<IReadOnlyList<Outbreak>> outbreaks, double[] weekly)
    {
        var signal = Make.Signal("cases", SignalUnit.Count, ("A", Make.WeeksUpTo(Now.Cutoff, weekly)));
        var model = new TransferForecaster(OutbreakGbq.UsualTrees with { Trees = 60 }, outbreaks);
        return model.Forecast(Make.Snapshot(Now, signal), Make.Request(signal, 1), Make.Context());
    }

    private static Outbreak Wave(double peak, int peakDay) =>
        new("", [.. Enumerable.Range(0, 130).Select(day => peak * Math.Exp(-Math.Pow((day - peakDay) / 20.0, 2)))]);
}
