namespace Flusion.Features.Tests;

public class CovariateTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private static readonly Covariate Visits = new() { Signal = "visits", Features = [new Change()] };

    private static readonly Signal Admissions = Make.Signal(
        "admissions",
        SignalUnit.Rate,
        ("A", Make.WeeksUpTo(Round.Cutoff, Table.Noise(8))),
        ("B", Make.WeeksUpTo(Round.Cutoff, Table.Noise(8, seed: 2)))
    );

    [Fact]
    public void A_place_gets_its_own_series_of_the_other_signal_or_a_missing_value()
    {
        var table = Table.Of(Make.Snapshot(Round, Admissions, VisitsUpTo(Round.Cutoff)), Visits);
        var visits = table.Series[2].Values;

        Assert.Equal(["visits_change_s1"], table.Names);
        Assert.Equal(
            [(float)(visits[2] - visits[1]), float.NaN],
            table.Matrix([.. table.Series.Take(2).Select(series => table.NewestRow(series, 1))])
        );
    }

    [Fact]
    public void A_signal_that_is_absent_or_ends_earlier_adds_no_column()
    {
        Assert.Empty(Table.Of(Make.Snapshot(Round, Admissions), Visits).Names);
        Assert.Empty(Table.Of(Make.Snapshot(Round, Admissions, VisitsUpTo(Round.Cutoff.AddDays(-7))), Visits).Names);
    }

    private static Signal VisitsUpTo(DateOnly week) =>
        Make.Signal("visits", SignalUnit.Rate, ("A", Make.WeeksUpTo(week, 1, 2, 6)));
}
