using CsCheck;
using Flusion.Models.Doubts;

namespace Flusion.Models.Tests;

public class DoubtDetectorTests
{
    private const double Gap = double.NaN;

    public static TheoryData<string, double[]> Faults =>
        new()
        {
            { "Dip", [0.05] },
            { "Dip", [0.2] },
            { "Dip", [0.03, 0.02] },
            { "Dip", [0.1, 0.1] },
            { "Dip", [Gap, 0.02] },
            { "Dip", [0.05, 1] },
            { "Spike", [20] },
            { "Spike", [20, 20] },
            { "Spike", [30, 30, 30, 1] },
            { "Spike", [6, 1] },
            { "Zeros", [0] },
            { "Zeros", [0, 0, 0] },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_found_and_mended_in_counts_rates_shares_and_a_single_series(string kind, double[] factors)
    {
        var spoiltWeeks = Enumerable
            .Range(0, factors.Length)
            .Where(i => factors[i] is not (1 or Gap))
            .Select(i => Panel.Weeks - factors.Length + i)
            .ToList();
        foreach (
            var (places, unit) in new[]
            {
                (6, SignalUnit.Count),
                (6, SignalUnit.Rate),
                (6, SignalUnit.Proportion),
                (1, SignalUnit.Count),
            }
        )
        {
            var panel = new Panel(places, level: 200).EndingWith(factors);

            var doubt = Assert.Single(panel.Doubts(unit));

            Assert.Equal($"A {kind}", $"{doubt.Place} {doubt.Kind}");
            Assert.True(doubt.IsRecent);
            Assert.Equal(spoiltWeeks.Select(Panel.DateOf), doubt.Values.Select(value => value.Date));
            var truth = panel.Truth[spoiltWeeks[^1]] / (unit == SignalUnit.Count ? 1 : 10_000);
            Assert.InRange(doubt.Values[^1].Used.Value / truth, 1 / 1.5, 1.5);
        }
    }

    [Theory]
    [InlineData(2.0)]
    [InlineData(3.0)]
    [InlineData(4.0)]
    [InlineData(2.0, 4.0, 8.0)]
    [InlineData(3.0, 9.0, 27.0)]
    [InlineData(5.0, 5.0, 5.0)]
    [InlineData(0.7, 0.5, 0.35)]
    public void A_surge_or_a_steady_fall_is_kept(params double[] factors)
    {
        Assert.DoesNotContain(new Panel().EndingWith(factors).Doubts(), doubt => doubt.IsReplaced);
        Assert.DoesNotContain(new Panel(places: 1).EndingWith(factors).Doubts(), doubt => doubt.IsReplaced);
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(0.6, 0)]
    [InlineData(0.1, 6)]
    public void A_change_in_all_places_is_believed_unless_most_reports_vanish(double factor, int replaced)
    {
        var panel = new Panel();
        foreach (var place in panel.Values.Keys)
        {
            panel.Spoil(place, Panel.Weeks - 1, factor);
        }

        Assert.Equal(replaced, panel.Doubts().Count(doubt => doubt.IsReplaced));
    }

    [Theory]
    [InlineData(0, 1, 0, 0, 2, 0, 0, 1, 0, 0, 0, 45)]
    [InlineData(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 300)]
    [InlineData(0, 1, 0, 0, 2, 0, 0, 1, 0, 40, 3, 0)]
    [InlineData(0, 1, 0, 0, 2, 0, 1, 12, 35, 20, 4, 0)]
    [InlineData(3, 5, 2, 4, 3, 6, 2, 4, 3, 5, 4, 0)]
    [InlineData(3, 5, 2, 4, 3, 6, 2, 4, 3, 3, 3, 3)]
    [InlineData(3, 5, 2, 4, 3, 6, 2, 4, 3, 5, 4, 30)]
    [InlineData(500, 500, 500, 500, 500, 500, 500, 500, 500, 500, 500, 500)]
    public void Outbreaks_zeros_and_repeats_are_kept_where_they_are_natural(params int[] counts)
    {
        var series = Make.WeeksUpTo(Panel.Round.Cutoff, [.. counts.Select(count => (double)count)]);

        Assert.DoesNotContain(Panel.DoubtsOf(Make.Signal("cases", SignalUnit.Count, ("A", series))), doubt =>
            doubt.IsReplaced
        );
    }

    [Fact]
    public void A_first_outbreak_after_years_of_a_few_cases_is_kept()
    {
        double[] quiet = [3, 5, 2, 4, 3, 6, 2, 4, 7, 1, 4];
        double[] counts = [.. Enumerable.Range(0, 150).Select(week => quiet[week % quiet.Length]), 80];
        var signal = Make.Signal("cases", SignalUnit.Count, ("A", Make.WeeksUpTo(Panel.Round.Cutoff, counts)));

        Assert.DoesNotContain(Panel.DoubtsOf(signal), doubt => doubt.IsReplaced);
    }

    [Fact]
    public void A_lasting_change_of_level_is_accepted_in_the_end()
    {
        var panel = new Panel().EndingWith([.. Enumerable.Repeat(0.2, 14)]);

        Assert.Empty(panel.Doubts());
    }

    [Fact]
    public void A_stuck_value_is_replaced_by_one_that_follows_the_other_places()
    {
        var panel = new Panel();
        Array.Fill(panel.A, panel.A[^5], Panel.Weeks - 4, 4);

        var doubt = Assert.Single(panel.Doubts());

        Assert.Equal(DoubtKind.Stuck, doubt.Kind);
        Assert.Equal(4, doubt.Values.Count);
        Assert.InRange(doubt.Values[^1].Used.Value / panel.Truth[^1], 1 / 1.5, 1.5);
    }

    [Fact]
    public void An_old_error_is_bridged_and_a_long_one_becomes_a_gap()
    {
        var panel = new Panel().Spoil("A", 20, 0.05).Spoil("B", 30, 1000, 1000, 1000, 1000);

        var doubts = panel.Doubts();

        Assert.Equal(["A", "B"], doubts.Select(doubt => doubt.Place.Value));
        Assert.All(doubts, doubt => Assert.False(doubt.IsRecent));
        Assert.Equal(Math.Sqrt(panel.A[19] * panel.A[21]), doubts[0].Values.Single().Used.Value, 1.0);
        Assert.Equal([null, null, null, null], doubts[1].Values.Select(value => value.Used));
    }

    [Fact]
    public void An_old_error_beside_a_gap_becomes_a_gap()
    {
        var doubt = Assert.Single(new Panel().Spoil("A", 20, 0.02, Gap, Gap).Doubts());

        Assert.Null(doubt.Values.Single().Used);
    }

    [Fact]
    public void One_repeat_of_a_rounded_value_is_kept_although_later_values_have_more_decimals()
    {
        var rates = Array.ConvertAll(new Panel().A, count => count / 100);
        rates[21] = rates[20];
        rates[^1] += 0.00123456;
        var signal = Make.Signal("cases", SignalUnit.Rate, ("A", Make.WeeksUpTo(Panel.Round.Cutoff, rates)));

        Assert.Empty(Panel.DoubtsOf(signal));
    }

    [Theory]
    [InlineData(SignalUnit.Count, 27)]
    [InlineData(SignalUnit.Proportion, 27)]
    [InlineData(SignalUnit.Proportion, Panel.Weeks)]
    public void A_long_run_of_zeros_among_places_that_report_is_no_report(SignalUnit unit, int weeks)
    {
        var panel = new Panel().EndingWith(new double[weeks]);

        var doubt = Assert.Single(panel.Doubts(unit));

        Assert.Equal(DoubtKind.Zeros, doubt.Kind);
        Assert.Equal(weeks, doubt.Values.Count);
        var truth = panel.Truth[^1] / (unit == SignalUnit.Count ? 1 : 10_000);
        Assert.InRange(doubt.Values[^1].Used.Value / truth, 0.8, 1.25);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(20)]
    [InlineData(Gap)]
    public void A_total_is_mended_by_as_much_as_its_part(double factor)
    {
        var panel = new Panel().EndingWith(factor).WithTotal();

        var total = Assert.Single(panel.Doubts(), doubt => doubt.Place.Value == "All");

        var truth = new Panel().WithTotal().Values["All"][^1];
        Assert.Equal(DoubtKind.Total, total.Kind);
        Assert.InRange(total.Values.Single().Used.Value / truth, 0.95, 1.05);
    }

    [Fact]
    public void A_total_that_contradicts_its_parts_is_replaced_by_their_sum()
    {
        var panel = new Panel().WithTotal();
        var sum = panel.Values["All"][^1];

        var doubt = Assert.Single(panel.Spoil("All", Panel.Weeks - 1, 0.3).Doubts());

        Assert.Equal(sum, doubt.Values.Single().Used);
    }

    [Fact]
    public void A_jump_is_believed_if_a_related_signal_has_it_too()
    {
        bool IsReplaced(double relatedFactor)
        {
            var cases = new Panel(places: 1, seed: 1).EndingWith(12).Signal();
            var visits = new Panel(places: 1, seed: 2).EndingWith(relatedFactor).Signal(SignalUnit.Rate, "visits");
            var snapshot = Make.Snapshot(Panel.Round, cases, visits);
            return DoubtDetector.Find(snapshot, cases, new DoubtSettings()).Exists(doubt => doubt.IsReplaced);
        }

        Assert.True(IsReplaced(relatedFactor: 1));
        Assert.False(IsReplaced(relatedFactor: 12));
    }

    [Fact]
    public void A_modest_fall_is_doubted_more_where_first_reports_have_often_been_incomplete()
    {
        double DoubtAfter(int incompleteEvery)
        {
            var panel = new Panel().EndingWith(0.55);
            var releases = new List<Release>();
            for (var week = 40; week < Panel.Weeks; week++)
            {
                var rows = panel
                    .A[..(week + 1)]
                    .Select((value, i) => new Observation(Panel.DateOf(i), value))
                    .ToArray();
                var isIncomplete = week % incompleteEvery == 0;
                rows[^1] = rows[^1] with { Value = rows[^1].Value * (isIncomplete ? 0.55 : 1) };
                releases.Add(
                    new Release(
                        new InputFile($"{week}", ""),
                        new Dictionary<LocationCode, Observation[]> { [new("A")] = rows }
                    )
                );
            }

            var signal = panel.Signal();
            var snapshot = Make.Snapshot(Panel.Round, signal) with
            {
                Releases = new Dictionary<string, IReadOnlyList<Release>> { ["cases"] = releases },
            };
            return DoubtDetector.Find(snapshot, signal, new DoubtSettings()).Sum(doubt => doubt.Probability);
        }

        Assert.InRange(DoubtAfter(incompleteEvery: 5), 0.7, 1);
        Assert.InRange(DoubtAfter(incompleteEvery: 1000), 0, 0.5);
    }

    [Theory]
    [InlineData(1.0, 0)]
    [InlineData(0.05, 1)]
    public void The_weekly_rhythm_of_daily_reports_is_no_error(double newestFactor, int expected)
    {
        double[] weekdays = [1.6, 1.4, 1.3, 1.2, 1.1, 0.3, 0];
        var values = Enumerable
            .Range(0, 66)
            .Select(day => Math.Round((300 + (day % 5 * 7)) * weekdays[day % 7]))
            .ToArray();
        values[^1] = Math.Round(values[^1] * newestFactor);
        var series = new TimeSeries(Panel.Round.Cutoff.AddDays(-65), 1, values);

        Assert.Equal(expected, Panel.DoubtsOf(Make.Signal("cases", SignalUnit.Count, ("A", series))).Count);
    }

    [Theory]
    [InlineData(1, 6)]
    [InlineData(7, 2)]
    [InlineData(30, 2)]
    public void A_dip_too_short_to_be_a_new_level_is_found_in_days_weeks_and_months(int stepDays, int steps)
    {
        var panel = new Panel().EndingWith([.. Enumerable.Repeat(0.05, steps)]);
        var start = Panel.Round.Cutoff.AddDays(-stepDays * (Panel.Weeks - 1));
        var signal = panel.Signal().Map((_, series) => new TimeSeries(start, stepDays, series.Values));

        var doubt = Assert.Single(Panel.DoubtsOf(signal));

        Assert.Equal(steps, doubt.Values.Count(value => value.IsReplaced));
    }

    [Fact]
    public void A_count_above_the_population_is_replaced_however_long_it_lasts()
    {
        var panel = new Panel();
        Array.Fill(panel.A, 2e6, Panel.Weeks - 20, 20);

        var doubt = Assert.Single(panel.Doubts());

        Assert.Equal(20, doubt.Values.Count(value => value.Used < 2000));
    }

    [Fact]
    public void Trust_or_a_large_surprise_ends_the_doubt()
    {
        var panel = new Panel().EndingWith(0.05);

        Assert.Empty(panel.Doubts(settings: new DoubtSettings { Trusted = ["a"] }));
        Assert.Empty(panel.Doubts(settings: new DoubtSettings { Surprise = 10 }));
        Assert.Single(panel.Doubts(settings: new DoubtSettings { Trusted = ["B"] }));
        Assert.Throws<InputException>(() => panel.Doubts(settings: new DoubtSettings { Trusted = ["Nowhere"] }));
    }

    [Fact]
    public void Clean_reports_are_left_alone() =>
        Assert.All(Enumerable.Range(1, 20), seed =>
            Assert.DoesNotContain(new Panel(level: 5 * seed, seed: seed).Doubts(), doubt => doubt.IsReplaced)
        );

    [Fact]
    public void Any_values_give_probabilities_and_finite_replacements()
    {
        double[] awkward = [0, 0, 1, 2, 7, 400, 400, 410, 1e-9, 0.25, 1e12, -3, Gap];
        var value = Gen.Int[0, awkward.Length - 1].Select(index => awkward[index]);
        var step = Gen.Bool.Select(isDaily => isDaily ? 1 : 7);
        var table = Gen.Select(value.Array[1, 30].Array[1, 6], Gen.Enum<SignalUnit>(), step);
        table.ForAll(
            (columns, unit, stepDays) =>
            {
                var start = Panel.Round.Cutoff.AddDays(-30 * stepDays);
                var series = columns.Select((values, place) => ($"{place}", new TimeSeries(start, stepDays, values)));
                foreach (
                    var doubted in Panel
                        .DoubtsOf(Make.Signal("cases", unit, [.. series]))
                        .SelectMany(doubt => doubt.Values)
                )
                {
                    Assert.InRange(doubted.Probability, 0, 1);
                    Assert.InRange(doubted.Likely, 0, double.MaxValue);
                    Assert.InRange(doubted.LogVariance, 0, double.MaxValue);
                }
            },
            count: 500
        );
    }
}
