using Flusion.Models.Doubts;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Review;
using Flusion.Reports;

namespace Flusion.Pipeline.Tests;

public class DoubtReportingTests
{
    private static readonly DateOnly Week = Make.Date("2025-01-18");

    [Fact]
    public void The_worst_case_comes_first_every_place_is_named_and_no_warning_is_told_twice()
    {
        var places = Enumerable.Range(1, 9).Select(i => new Location(new LocationCode($"P{i}"), $"P{i}")).ToList();
        var cases = places.Select((place, i) => Dip(place.Code, reported: 900 - (100 * i))).ToList();
        var geography = new Geography(places);
        var warnings = DoubtWarnings.Of(cases, geography);
        var series = places.ConvertAll(place => new ReportedSeries(place, []));
        var table = new TableReport("a.csv", "Cases", ReportPeriod.Week, series) { Warnings = [.. warnings, "Late."] };

        var page = DoubtReporting.AddTo(table, cases);

        Assert.Equal(Enumerable.Reverse(places), page.DoubtConcerns.SelectMany(concern => concern.Places));
        Assert.Equal(
            "reported 100 for 18 Jan, far below its recent level. "
                + "The forecast uses 1,230 instead (90% chance of an error).",
            page.DoubtConcerns[0].Text
        );
        Assert.Contains("--trust \"P9\"", page.DoubtConcerns[0].Advice, StringComparison.Ordinal);
        Assert.Equal(["Late."], page.Warnings);
    }

    [Fact]
    public void An_old_case_is_marked_in_the_charts_but_is_no_concern()
    {
        var place = new Location(new LocationCode("A"), "A");
        var table = new TableReport("a.csv", "Cases", ReportPeriod.Week, [new ReportedSeries(place, [])]);

        var page = DoubtReporting.AddTo(table, [Dip(place.Code, 5) with { IsRecent = false }]);

        Assert.Empty(page.DoubtConcerns);
        Assert.Equal(5, Assert.Single(page.Doubts[place.Code]).Reported);
    }

    private static DoubtCase Dip(LocationCode place, double reported) =>
        new("cases", place, DoubtKind.Dip, [new DoubtfulValue(Week, reported, 1234, 0.9) { Used = 1234 }])
        {
            IsRecent = true,
        };
}
