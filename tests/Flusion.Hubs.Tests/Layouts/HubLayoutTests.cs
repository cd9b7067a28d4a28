namespace Flusion.Hubs.Tests.Layouts;

public class HubLayoutTests
{
    private const string Italian = "anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore";
    private const string Bins = "Location,Target,Type,Unit,Bin_start_incl,Bin_end_notincl,Value\n";

    [Theory]
    [InlineData(
        "origin_date,horizon,location,output_type,output_type_id,value\n2024-01-06,2,US,median,NA,4",
        "2024-01-06  US 2 2024-01-20 =4"
    )]
    [InlineData(
        "target,target_date,output_type,output_type_id,value\ncases,2024-01-20,cdf,10,0.7\ncases,2024-01-20,cdf,5,0.2",
        "2024-01-13 cases   2024-01-20 5=0.2 10=0.7"
    )]
    [InlineData(Italian + "\n2023,46,7,quantile,0.5,1,9.5", "2023-11-19 ILI 07 1 2023-11-26 0.5=9.5")]
    [InlineData(
        Italian + ",target\n2020,53,IT,quantile,0.5,-1,2,ILI+_FLU_A",
        "2021-01-03 ILI+_FLU_A IT -1 2020-12-27 0.5=2"
    )]
    [InlineData(
        "forecast_date,target,target_end_date,location,type,quantile,value\n2022-01-10,2 wk ahead inc flu "
            + "hosp,2022-01-22,US,quantile,0.500,\" 54.9\"",
        "2022-01-10 wk inc flu hosp US 2 2022-01-22 0.5=54.9"
    )]
    public void Each_layout_gives_the_same_kind_of_forecast(string text, string expected) =>
        Assert.Equal([expected], TestHub.ReadFile("2024-01-13-a-b.csv", text));

    [Theory]
    [InlineData("EW52-2016-m.csv")]
    [InlineData("EW52_m_2017-01-09.csv")]
    [InlineData("EW52-m-2017-01-09.csv")]
    public void Bins_take_their_round_from_the_name_and_weeks_cross_the_new_year(string name) =>
        Assert.Equal(
            [
                "2016-12-31 1 wk ahead US National 1 2017-01-07 [0.3,1)=1",
                "2016-12-31 Season onset HHS Region 2   2016-12-31=0.2 2017-01-07=0.3 none=0.5",
            ],
            TestHub.ReadFile(
                name,
                Bins
                    + """
                    US National,1 wk ahead,Point,percent,NA,NA,NA
                    US National,1 wk ahead,Bin,percent,0.30000000000000004,1.0,1
                    HHS Region 2,Season onset,Bin,week,none,none,0.5
                    HHS Region 2,Season onset,Bin,week,1,2,0.3
                    HHS Region 2,Season onset,Bin,week,52.0,53,0.2
                    """
            )
        );

    [Theory]
    [InlineData("2024_01.csv", Italian + "\n2024,53,IT,quantile,0.5,1,2", "there is no week 53 in 2024")]
    [InlineData("mine.csv", Bins + "US,1 wk ahead,Bin,percent,0,1,1", "Name it like EW02-2017-model.csv")]
    [InlineData("EW50-2016-m.csv", Bins + "US,Season onset,Bin,week,53,54,1", "is not a week of 2016/17")]
    [InlineData("mine.csv", "location,output_type,output_type_id,value\nUS,mean,NA,1", "no reference date")]
    public void A_round_that_cannot_be_known_is_refused(string name, string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => TestHub.ReadFile(name, text)).Message);

    [Theory]
    [InlineData("hubverse", "2023-11-18")]
    [InlineData("influcast", "2023-11-19")]
    [InlineData("flusight-2022", "2023-11-13")]
    [InlineData("ili-bins", "2023-11-18")]
    public void A_weeks_name_stands_for_the_layouts_reference_date(string name, string date)
    {
        var layout = HubLayout.All.Single(each => each.Name == name);
        Assert.Equal((date, date), (layout.ParseDate("2023_46", "--to").Iso(), layout.ParseDate(date, "--to").Iso()));
    }

    [Fact]
    public void A_hubverse_hub_with_rounds_on_Sundays_has_ISO_weeks()
    {
        using var hub = new TestHub();
        hub.Submit("a-b", TestHub.Header + TestHub.Rows("IT").Replace("2024-01-06", "2024-01-07"));
        Assert.Equal(EpiCalendar.Iso, hub.Read().Layout.Calendar.Weeks);
    }
}
