using CsCheck;

namespace Flusion.Reports.Tests;

public class ForecastPageTests
{
    [Fact]
    public void The_first_screen_reads_without_scripts_and_folds_the_advice_away()
    {
        var body = Pages.Write(ForecastPage.Of(SampleTable.Counties())).Body;

        Assert.Contains(
            "Admissions: likely to rise in 1 of 20 series, and to fall in 1",
            body,
            StringComparison.Ordinal
        );
        Assert.Matches("Very likely to rise.*>Ash<.*\\+50%.*Very likely to fall.*>Birch<.*in doubt.*>Cedar<", body);
        Assert.Matches(
            "Needs a look.*Cedar</a> are in doubt.*Two rows.*<details>.*Cedar</a>: If .*--trust.*Can I trust it",
            body
        );
        Assert.DoesNotContain("<b>", body, StringComparison.Ordinal);
    }

    [Fact]
    public void A_single_series_gets_no_comparison_and_without_a_record_the_page_says_so()
    {
        var page = Pages.Write(ForecastPage.Of(SampleTable.Months()));

        Assert.Equal(["what-to-expect", "table-of-forecasts"], page.ViewIds);
        Assert.Contains("too little to tell", page.Body, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_forecasts_the_page_is_the_track_record()
    {
        var page = Pages.Write(ForecastPage.Of(SampleTable.Counties() with { Models = [] }));

        Assert.Equal(
            ["earlier-forecasts-against-what-happened", "error-by-how-far-ahead", "record-of-each-series"],
            page.ViewIds
        );
        Assert.Equal(["Birch", "Ash"], page.Rows("record-of-each-series").Select(row => (string)row["series"]));
    }

    [Fact]
    public void A_table_without_any_forecast_or_record_still_gets_a_page()
    {
        var page = Pages.Write(ForecastPage.Of(SampleTable.Months() with { Models = [] }));

        Assert.Empty(page.ViewIds);
        Assert.Contains("too little to tell", page.Body, StringComparison.Ordinal);
    }

    [Fact]
    public void Zeros_gaps_and_tiny_values_never_put_a_NaN_or_an_infinity_into_a_sentence()
    {
        double[] odd = [0, 1e-9, 0.4, 1, 12, 5e9];
        var value = Gen.Int[0, odd.Length - 1].Select(position => odd[position]);
        var reported = Gen.OneOf(value, Gen.Const(double.NaN)).Array[1, 9];
        var series = Gen.Select(reported, value, Gen.Bool.Select(isSpread => isSpread ? 0.5 : 0)).Array[1, 3];
        var tables = Gen.Select(series, Gen.Enum<SignalUnit>(), Gen.Enum<Period>(), TableOf);

        tables.Sample(table => Assert.DoesNotMatch("NaN|Infinity|∞", BodyOf(table)), seed: "0000000000aA", iter: 300);
    }

    [Fact]
    public void Of_very_many_series_only_some_have_charts_and_among_them_is_each_that_the_summary_names()
    {
        var page = Pages.Write(ForecastPage.Of(SampleTable.Counties(2 * DrawnSeries.MostSeries)));

        var drawn = page.Data["forecasts"]["places"].AsArray().Select(place => (string)place["code"]).ToList();
        Assert.Equal(DrawnSeries.MostSeries, drawn.Count);
        Assert.Contains("Cedar", drawn);
        Assert.Contains("series have charts", page.Body, StringComparison.Ordinal);
    }

    [Fact]
    public void The_first_screen_answers_each_question_in_the_order_of_the_chances_and_tells_of_the_signals()
    {
        var page = Pages.Write(ForecastPage.Of(SampleTable.Asked()));

        Assert.Matches(
            @"limit Ash.*limit Birch.*peak Ash.*peak Birch.*sum Ash.*sum Birch.*Leading signals.*\[signal\]",
            page.Body
        );
        Assert.Equal(
            [0.9, 0.9, 0.001, 0.001],
            page.Rows("chances-of-passing-a-threshold").Select(row => (double)row["chance_so_far"])
        );
    }

    [Fact]
    public void Without_a_question_only_the_leading_series_sum_is_told()
    {
        var asked = SampleTable.Asked();

        var body = BodyOf(asked with { Answers = asked.Answers with { Questions = new Questions() } });

        Assert.Contains(
            "Over these 4 weeks together, expect about 600 (95% range 486 to 714).",
            body,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("[sum", body, StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_is_told_once_and_one_about_old_values_needs_no_look()
    {
        var months = SampleTable.Months();
        Message Older() =>
            new("doubt-older", ("places", new List<Location> { months.Main.Series[0].Place }), ("count", 2));

        var body = BodyOf(months with { Warnings = [Older(), Older()] });

        Assert.Contains("Nothing needs a look", body, StringComparison.Ordinal);
        Assert.Equal(2, body.Split("2 older values").Length);
    }

    private static string BodyOf(ForecastReport table)
    {
        var report = ForecastPage.Of(table);
        return PageBody.Of(report, PageOutline.Of(report.Views), MessageWriter.English);
    }

    private static ForecastReport TableOf(
        (double[] Values, double Median, double Spread)[] all,
        SignalUnit unit,
        Period period
    )
    {
        var series = new List<ReportedSeries>();
        var forecasts = new List<Forecast>();
        foreach (var (values, median, spread) in all)
        {
            var name = series.Count.Text();
            series.Add(SampleTable.Series(name, period, values));
            forecasts.Add(SampleTable.Forecast(name, period, 0, 1, SampleTable.Around(median, spread)));
        }

        return SampleTable.Page(new ReportedTarget("t", new Quantity("Cases", unit, period), series), forecasts);
    }
}
