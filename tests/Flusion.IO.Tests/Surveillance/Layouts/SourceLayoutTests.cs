namespace Flusion.IO.Tests.Surveillance;

public class SourceLayoutTests
{
    [Theory]
    [InlineData(
        "nhsn",
        "US 2024-01-06 20123",
        """
            Week Ending Date,Geographic aggregation,Total Influenza Admissions
            01/06/2024,USA,"20,123"
            01/13/2024,Region 1,950
            01/13/2024,GU,2
            """
    )]
    [InlineData(
        "nssp",
        "48 2024-01-06 0.0048",
        """
            week_end,geography,county,percent_visits_influenza
            2024-01-06T00:00:00.000,Texas,All,0.48
            2024-01-06T00:00:00.000,Texas,Harris,0.9
            """
    )]
    [InlineData(
        "flusurv",
        "36 2024-01-06 3 | US 2024-01-06 7",
        """
            CATCHMENT,NETWORK,YEAR,YEAR,WEEK,AGE CATEGORY,SEX CATEGORY,WEEKLY RATE
            Entire Network,FluSurv-NET,2023-24,2024,1,Overall,Overall,7
            Entire Network,FluSurv-NET,2023-24,2024,1,Overall,Female,8
            Entire Network,EIP,2023-24,2024,1,Overall,Overall,9
            New York - Albany,EIP,2023-24,2024,1,Overall,Overall,2
            New York - Rochester,EIP,2023-24,2024,1,Overall,Overall,4

            Disclaimer:
            "Rates are preliminary, and may change."
            """
    )]
    [InlineData(
        "flusurv",
        "36 2024-01-06 2 | US 2024-01-06 7",
        """
            location,epiweek,rate_age_0,rate_overall
            network_all,202401,1,7
            network_eip,202401,1,9
            NY_albany,202401,1,2
            """
    )]
    [InlineData("burden", "US 2023-07-29 475000", "Season,Estimate\n2021-2022,NA\n2022-2023,\"475,000\"\n")]
    public void A_publishers_layout_is_known_by_its_header(string signal, string expected, string text) =>
        Assert.Equal(expected, Sources.ReadUs(("download.csv", text)).Listing(signal));

    [Fact]
    public void An_italian_file_is_named_after_its_place_and_dated_by_its_name()
    {
        const string Header = "anno,settimana,numero_casi,incidenza\n";
        var data = Sources.With(
            [
                ("sorveglianza/ILI/2020-2021/molise-2020_53-ILI.csv", $"{Header}2020,53,3,1.5\n"),
                ("sorveglianza/ILI/2020-2021/molise-2021_01-ILI.csv", $"{Header}2020,53,4,2\n"),
                ("sorveglianza/ILI/2020-2021/latest/molise-latest-ILI.csv", $"{Header}2020,53,5,2.5\n"),
                ("sorveglianza/ILI/2020-2021/latest/italia-latest-ILI.csv", $"{Header}2021,2,5,9\n"),
                ("sorveglianza/ILI/2020-2021/calabria-2021_01-ILI.csv", Header),
                ("previsioni/Team-model/2021_01.csv", "anno,settimana,valore\n2021,1,3\n"),
            ],
            Sources.ReadItaly
        );
        double Seen(string round) =>
            data.SnapshotAt(HubCalendar.Influcast.RoundOn(Make.Date(round)), ["ili"]).Signals["ili"].Series[new("11")][
                Make.Date("2021-01-03")
            ];

        Assert.Equal((1.5, 2, 2.5), (Seen("2021-01-03"), Seen("2021-01-10"), Seen("2021-01-17")));
        Assert.Empty(data.Warnings);
    }
}
