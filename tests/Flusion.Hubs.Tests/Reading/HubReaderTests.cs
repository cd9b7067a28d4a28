using CsCheck;

namespace Flusion.Hubs.Tests.Reading;

public sealed class HubReaderTests : IDisposable
{
    private readonly TestHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("quantile,0.9,NaN", "line 5: the missing cell in column \"value\" is not a finite number")]
    [InlineData("quantile,0.9,many", "line 5: \"many\" in column \"value\" is not a number")]
    [InlineData("quantile,1.5,4", "line 5: \"1.5\" is not a quantile level")]
    [InlineData("quantile,0.50,7", "line 5: this row gives 7, but line 3 gives 2")]
    [InlineData("quartile,0.9,4", "line 5: \"quartile\" in column \"output_type\" is not an output type")]
    [InlineData("pmf,NA,1", "line 5: a pmf row has no level, category or id")]
    public void A_broken_file_is_reported_and_skipped(string row, string message)
    {
        hub.Submit("a-good", TestHub.Header + TestHub.Rows());
        hub.Submit("a-bad", $"{TestHub.Header}{TestHub.Rows()}2024-01-06,cases,0,2024-01-06,06,{row}\n");
        Assert.Equal("a-good", Assert.Single(hub.Read().Models).ModelId);
        Assert.Contains($"a-bad.csv, {message}", Assert.Single(hub.Warnings));
    }

    [Fact]
    public void The_only_file_being_broken_is_an_error() =>
        Assert.Contains(
            "no column \"output_type_id\"",
            Assert
                .Throws<InputException>(() => TestHub.ReadFile("m.csv", "location,output_type,value\n06,mean,1\n"))
                .Message
        );

    [Fact]
    public void The_order_of_rows_and_columns_changes_nothing()
    {
        var table = (TestHub.Header + TestHub.Rows() + TestHub.Rows("48", 9))
            .TrimEnd()
            .Split('\n')
            .Select(line => line.Split(','))
            .ToArray();
        var expected = TestHub.ReadFile("m.csv", TestHub.Header + TestHub.Rows() + TestHub.Rows("48", 9));
        Gen.Select(Gen.Shuffle(table[1..]), Gen.Shuffle(Enumerable.Range(0, 8).ToArray()))
            .ForAll(
                (rows, columns) =>
                    Assert.Equal(
                        expected,
                        TestHub.ReadFile(
                            "m.csv",
                            string.Join(
                                '\n',
                                rows.Prepend(table[0])
                                    .Select(row => string.Join(',', columns.Select(index => row[index])))
                            )
                        )
                    ),
                count: 20
            );
    }

    [Fact]
    public void Noise_in_a_level_and_an_equal_repeat_are_accepted() =>
        Assert.Equal(
            ["2024-01-06 cases 06 0 2024-01-06 0.15=1"],
            TestHub.ReadFile(
                "m.csv",
                $"{TestHub.Header}2024-01-06,cases,0,2024-01-06,06,quantile,0.15000000000000002,1\n"
                    + "2024-01-06,cases,0,2024-01-06,06,quantile,.15,1.0\n"
            )
        );

    [Fact]
    public void A_file_that_a_spreadsheet_saved_reads_the_same() =>
        Assert.Equal(
            ["2024-01-13 cases 06 0 2024-01-13 0.5=1234.5"],
            TestHub.ReadFile(
                "m.csv",
                "\uFEFFMy forecast\r\n;Reference Date;Target;Horizon;Location;Output Type;Output Type ID;Value\r\n"
                    + "1;13.01.2024;cases;0;6;Quantile;0,5;1.234,5\r\n"
            )
        );

    [Fact]
    public void Models_that_spell_a_place_differently_share_its_tasks_and_filters()
    {
        hub.Submit("a-code", TestHub.Header + TestHub.Rows("06") + TestHub.Rows("48"));
        hub.Submit("a-name", TestHub.Header + TestHub.Rows("California") + TestHub.Rows("TX"));
        Assert.Equal(
            ["06", "06"],
            hub.Read(new() { Locations = ["ca"] }).Forecasts.Select(forecast => forecast.Task.Location.Value)
        );
    }

    [Fact]
    public void A_hub_of_countries_keeps_its_codes_and_gets_no_states_names()
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows("DE") + TestHub.Rows("FR"));
        Assert.Equal(["DE", "FR"], hub.Read().Geography.Locations.Select(place => place.Name));
    }

    [Theory]
    [InlineData("Remarks", 0)]
    [InlineData("age_group", 1)]
    public void A_column_that_only_one_model_has_is_a_remark_or_worth_a_warning(string column, int warnings)
    {
        hub.Submit("a-plain", TestHub.Header + TestHub.Rows());
        hub.Submit("a-wide", TestHub.Header.Replace("\n", $",{column}\n") + TestHub.Rows().Replace("\n", ",old\n"));
        Assert.Equal(1 + warnings, hub.Read().Forecasts.DistinctBy(forecast => forecast.Task).Count());
        Assert.Equal(warnings, hub.Warnings.Count);
    }

    [Fact]
    public void A_second_file_for_a_round_is_not_counted_twice()
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows());
        hub.Submit("a-b", TestHub.Header + TestHub.Rows(median: 5), round: "2024-01-07");
        Assert.Equal(2, Assert.Single(hub.Read().Forecasts).Prediction.Values[1]);
        Assert.Contains("second, different forecast", Assert.Single(hub.Warnings));
    }

    [Fact]
    public void A_filter_that_names_what_the_hub_lacks_gets_the_nearest_name()
    {
        hub.Submit("team-model", TestHub.Header + TestHub.Rows());
        Assert.Contains(
            "nearest is \"team-model\"",
            Assert.Throws<InputException>(() => hub.Read(new() { Models = ["team-modle"] })).Message
        );
        Assert.Contains(
            "nearest is \"cases\"",
            Assert.Throws<InputException>(() => hub.Read(new() { Target = "case" })).Message
        );
        Assert.Contains(
            "no location \"Texas\"",
            Assert.Throws<InputException>(() => hub.Read(new() { Locations = ["Texas"] })).Message
        );
        Assert.Contains(
            "from 2024-01-06 to",
            Assert
                .Throws<InputException>(() => hub.Read(new() { Rounds = new() { From = Make.Date("2025-01-01") } }))
                .Message
        );
    }

    [Theory]
    [InlineData(
        TestHub.Header
            + "2024-01-06,cases,0,2024-01-06,06,quantile,0.5,2\n2024-01-06,up,NA,NA,06,pmf,low,1\n"
            + "2024-01-06,cases,1,2024-01-13,06,sample,a,3\n"
    )]
    [InlineData(
        "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore\n2024,5,IT,quantile,0.5,1,9.5\n"
            + "2024,05,7,quantile,0.5,2,3\n"
    )]
    [InlineData(
        "forecast_date,target,target_end_date,location,type,quantile,value\n2022-01-10,1 wk ahead inc flu "
            + "hosp,2022-01-15,US,quantile,0.5,9\n"
    )]
    [InlineData(
        "location,target,type,unit,bin_start_incl,bin_end_notincl,value\nUS,1 wk ahead,Bin,percent,0,1,1\nUS,Season "
            + "onset,Bin,week,40,41,1\n"
    )]
    public void A_mutated_file_gives_forecasts_or_a_message(string text)
    {
        string[] junk = ["", ",", "\n", "\"", "-", "9999", "1e999", "NA", "é", "[", ".", "0", "\0", "53"];
        var outcomes = new HashSet<bool>();
        Gen.Select(Gen.Int[0, text.Length - 4], Gen.Int[0, 3], Gen.Int[0, junk.Length - 1].Select(index => junk[index]))
            .ForAll(
                (start, length, insert) =>
                {
                    var failure = Record.Exception(() =>
                        hub.Read(
                            path: hub.Folder.Write("EW02-2017-m.csv", text.Remove(start, length).Insert(start, insert))
                        )
                    );
                    Assert.True(failure is null or InputException, failure?.ToString());
                    outcomes.Add(failure is null);
                },
                count: 150
            );
        Assert.Equal(2, outcomes.Count);
    }
}
