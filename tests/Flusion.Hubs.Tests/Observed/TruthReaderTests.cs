using Flusion.IO.Surveillance;
using Flusion.IO.Tables;

namespace Flusion.Hubs.Tests.Observed;

public sealed class TruthReaderTests : IDisposable
{
    private const string Releases = """
        as_of,target,target_end_date,location,observation
        2024-01-20,cases,2024-01-06,06,7
        2024-01-13,cases,2024-01-06,06,5
        2024-01-20,deaths,2024-01-06,06,1
        """;

    private readonly TestHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("date,location,location_name,value\n2024-01-06,06,California,7\n2024-01-13,06,California,NA")]
    [InlineData("Date;State;Value\n06.01.2024;California;7")]
    [InlineData("date,value\n2024-01-06,7")]
    [InlineData("location,year,week,value\nCA,2024,1,7")]
    [InlineData("epiweek,geo_value,inc\n202401,ca,7")]
    [InlineData("Week Ending Date,Geographic aggregation,Total Influenza Admissions\n2024-01-06,CA,7")]
    [InlineData(
        "location,target_end_date,target,output_type,output_type_id,oracle_value\n"
            + "06,2024-01-06,cases,quantile,NA,7\n06,2024-01-06,cases,mean,NA,7"
    )]
    [InlineData("date,fips,value\n2024-01-06,6,7")]
    [InlineData("date,geo_value,value\n2024-01-06,ca,7")]
    [InlineData("week_start,location,value\n2023-12-31,06,7")]
    [InlineData("target,truth_date,year_week,location,value\nCASES,2024-01-06,2024-W09,06,7")]
    [InlineData("date,location,value\n2024-01-06,06,7\n2024-01-13,06,\"1,014\"\n2024-01-20,06,#REF!")]
    [InlineData(Releases)]
    [InlineData(Releases + "\n2024-01-13,cases,2024-01-06,06,6")]
    [InlineData(Releases + "\n2024-01-20,deaths,2024-01-06,06,many")]
    public void Each_form_gives_the_newest_value(string text) =>
        Assert.Equal(7, Find(hub.Folder.Write("truth.csv", text)).Value);

    [Fact]
    public void An_earlier_release_can_be_chosen() =>
        Assert.Equal(5, Find(hub.Folder.Write("truth.csv", Releases), "2024-01-19").Value);

    [Fact]
    public void An_oracle_gives_the_category_for_each_horizon()
    {
        var outcome = Find(
            hub.Folder.Write(
                "truth.csv",
                """
                location,target_end_date,horizon,target,output_type,output_type_id,oracle_value
                06,2024-01-06,0,cases,pmf,low,0
                06,2024-01-06,0,cases,pmf,high,1
                06,2024-01-06,1,cases,pmf,low,1
                """
            )
        );
        Assert.Equal("high", Assert.Single(outcome.Categories));
    }

    [Fact]
    public void In_a_folder_the_release_with_the_newest_week_wins()
    {
        hub.Folder.Write("target-data/cases_9.csv", "date,location,value\n2024-01-06,06,5");
        hub.Folder.Write("target-data/cases_10.csv", "date,location,value\n2024-01-06,06,7\n2024-01-13,06,9");
        Assert.Equal((7, 5), (Find(hub.Folder.Root).Value, Find(hub.Folder.Root, "2024-01-06").Value));
    }

    [Fact]
    public void A_folder_of_two_quantities_that_look_alike_is_refused()
    {
        hub.Folder.Write("target-data/admissions.csv", "date,location,value\n2024-01-06,06,5");
        hub.Folder.Write("target-data/visits.csv", "date,location,value\n2024-01-06,06,0.1");
        Assert.Contains("different quantities", Assert.Throws<InputException>(() => Find(hub.Folder.Root)).Message);
    }

    [Theory]
    [InlineData(
        "date,location,value\n2024-01-06,06,5\n2024-01-06,CA,6",
        "line 3: California (06) has 6 for 2024-01-06, but line 2 gives 5"
    )]
    [InlineData("date,location,value\n2024-01-06,06,five", "line 2: \"five\" in column \"value\" is not a number")]
    [InlineData(Releases + "\n2024-01-20,cases,2024-01-06,06,8", "in the release of \"cases\" as of 2024-01-20")]
    [InlineData("date,location,value\n", "no observation")]
    [InlineData("a,b\n1,2", "its columns are a and b")]
    [InlineData(TestHub.Header + "2024-01-06,cases,0,2024-01-06,06,mean,NA,1", "forecasts, not observations")]
    public void A_faulty_truth_is_refused(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Find(hub.Folder.Write("truth.csv", text))).Message
        );

    [Fact]
    public void An_Italian_folder_gives_each_region_and_target_its_release()
    {
        const string Columns = "anno,settimana,incidenza,target\n";
        hub.Folder.Write(
            "previsioni/a-b/2023_52.csv",
            "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore\n2023,52,12,quantile,0.5,1,2"
        );
        hub.Folder.Write("sorveglianza/ILI/2023-2024/pa_bolzano-2024_01-ILI.csv", Columns + "2024,1,5.5,ILI");
        hub.Folder.Write("sorveglianza/ILI/2023-2024/pa_bolzano-2024_02-ILI.csv", Columns + "2024,1,6.5,ILI");
        hub.Folder.Write(
            "sorveglianza/ILI+_FLU/2023-2024/pa_bolzano-2024_03-ILI+_FLU_A.csv",
            Columns + "2024,1,0.5,ILI+_FLU_A"
        );
        var forecasts = hub.Read();
        var task = forecasts.Forecasts.Single().Task;
        Assert.Equal(6.5, TruthReader.Read(hub.Folder.Root, forecasts, hub).ValueOf(task));
        Assert.Equal(5.5, TruthReader.Read(hub.Folder.Root, forecasts, hub, Make.Date("2024-01-07")).ValueOf(task));
    }

    [Theory]
    [InlineData(
        """
            Year,Calendar Week,Location,Target,Valid Bin_start_incl
            2015,52,HHS Region 8,1 wk ahead,1.2
            2015,52,HHS Region 8,Season onset,none
            2015,52,HHS Region 8,Season peak week,8
            2015,52,HHS Region 8,Season peak week,11
            """
    )]
    [InlineData(
        """
            target,location,season,forecast date,observation,observation2
            1wk,region8,2015/2016,1/11/2016,1.2,
            1wk,region8,2015/2016,1/18/2016,1.9,
            onset,Region8,2015/2016,,none,NA
            pkwk,Region8,2015/2016,,8,11
            """
    )]
    public void The_answer_lists_of_the_bin_challenges_keep_ties(string text)
    {
        var forecasts = hub.Read(
            path: hub.Folder.Write(
                "EW52-2015-m.csv",
                """
                location,target,type,unit,bin_start_incl,bin_end_notincl,value
                HHS Region 8,1 wk ahead,Bin,percent,1,1.5,1
                HHS Region 8,Season onset,Bin,week,8,9,1
                HHS Region 8,Season peak week,Bin,week,8,9,1
                """
            )
        );
        var truth = TruthReader.Read(hub.Folder.Write("truth.csv", text), forecasts, hub);
        Assert.Equal(
            ["1.2 ", "NaN none", "NaN 2016-02-27+2016-03-19"],
            forecasts
                .Forecasts.Select(forecast => truth.Find(forecast.Task))
                .Select(outcome => $"{outcome.Value.Text()} {string.Join('+', outcome.Categories)}")
        );
    }

    [Fact]
    public void A_release_that_fetch_kept_as_a_second_version_is_the_newer_of_its_week()
    {
        hub.Folder.Write("target-data/cases_2024-01-06.csv", "date,location,value\n2024-01-06,06,5");
        hub.Folder.Write("target-data/cases_2024-01-06_v02.csv", "date,location,value\n2024-01-06,06,7");
        Assert.Equal(7, Find(hub.Folder.Root).Value);
    }

    [Fact]
    public void Partitions_take_their_target_and_release_from_their_folders()
    {
        ParquetFile.WriteObservation(
            hub.Folder,
            "target-data/time-series/target=cases/as_of=2024-01-13/part-0.parquet",
            "5"
        );
        ParquetFile.WriteObservation(
            hub.Folder,
            "target-data/time-series/target=cases/as_of=2024-01-20/part-0.parquet",
            "7"
        );
        ParquetFile.WriteObservation(
            hub.Folder,
            "target-data/time-series/target=deaths/as_of=2024-01-20/part-0.parquet",
            "1"
        );
        Assert.Equal((7, 5), (Find(hub.Folder.Root).Value, Find(hub.Folder.Root, "2024-01-19").Value));
    }

    [Fact]
    public void A_count_may_group_its_thousands() =>
        Assert.Equal(1014, Find(hub.Folder.Write("truth.csv", "date,location,value\n2024-01-06,06,\"1,014\"")).Value);

    [Fact]
    public void Numbered_weeks_are_ISO_weeks_if_the_forecasts_are_for_Sundays()
    {
        var file = hub.Folder.Write("a-b.csv", TestHub.Header + "2025-01-15,cases,1,2025-01-12,DE,median,NA,1");
        var forecasts = hub.Read(path: file);
        var truth = hub.Folder.Write("truth.csv", "location,year_week,value\nDE,2025-W02,7");

        Assert.Equal(7, TruthReader.Read(truth, forecasts, hub).ValueOf(forecasts.Forecasts.Single().Task));
        Assert.Equal("DE", forecasts.Geography.Locations.Single().Name);
    }

    [Fact]
    public void A_target_in_another_case_on_one_row_of_a_forecast_is_the_same_target()
    {
        const string Rows = """
            2024-01-06,CASES,0,2024-01-06,06,quantile,0.25,1
            2024-01-06,cases,0,2024-01-06,06,quantile,0.5,2
            2024-01-06,cases,0,2024-01-06,06,quantile,0.75,3
            """;
        var forecast = Assert.Single(hub.Read(path: hub.Folder.Write("a-b.csv", TestHub.Header + Rows)).Forecasts);

        Assert.Equal("cases", forecast.Task.Target);
        Assert.Equal<double>([1, 2, 3], forecast.Prediction.Values);
    }

    [Fact]
    public void A_further_task_id_tells_series_apart()
    {
        const string Forecast =
            "reference_date,target_end_date,location,age,output_type,output_type_id,value\n"
            + "2024-01-06,2024-01-06,06,old,median,NA,1";
        var forecasts = hub.Read(path: hub.Folder.Write("a-b.csv", Forecast));
        var truth = hub.Folder.Write(
            "truth.csv",
            "date,location,age,value\n2024-01-06,06,old,7\n2024-01-06,06,young,2"
        );

        Assert.Equal(7, TruthReader.Read(truth, forecasts, hub).ValueOf(forecasts.Forecasts.Single().Task));
    }

    [Theory]
    [InlineData("week,ill\n2024-01-02,7")]
    [InlineData("date,location,value\n2024-01-06,06,7")]
    public void With_a_configuration_the_truth_may_look_like_its_data_or_have_the_usual_columns(string text)
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows());
        var forecasts = hub.Read();
        var signal = new SourceOptions
        {
            Column = "ill",
            Places = ["06"],
            Dates = RowDates.AnyDay,
        };
        var configured = new ConfiguredTruth(
            new DataOptions(),
            EpiCalendar.Mmwr,
            new Dictionary<string, SourceOptions> { ["own"] = signal },
            [KeyValuePair.Create("cases", "own")]
        );
        var context = TruthContext.Of(forecasts) with { Configured = configured };

        var truth = TruthReader.Read(hub.Folder.Write("truth.csv", text), context, hub);
        Assert.Equal(7, truth.ValueOf(forecasts.Forecasts.Single().Task));
    }

    private Outcome Find(string path, string asOf = null)
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows());
        var forecasts = hub.Read();
        return TruthReader
            .Read(path, forecasts, hub, asOf is null ? null : Make.Date(asOf))
            .Find(forecasts.Forecasts.Single().Task);
    }
}
