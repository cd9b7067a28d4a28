namespace Flusion.IO.Tests.Surveillance;

public class FluViewLayoutTests
{
    private const string Header =
        "PERCENTAGE OF VISITS\nREGION TYPE,REGION,YEAR,WEEK,% WEIGHTED ILI,%UNWEIGHTED ILI,TOTAL PATIENTS\n";

    [Fact]
    public void Weeks_are_mmwr_weeks() =>
        Assert.Equal(
            "US 2015-01-03 5 | US 2015-01-10 4",
            Ili("National,X,2014,53,5,1,90\nNational,X,2015,1,4,1,90\n").Listing("ili")
        );

    [Fact]
    public void States_are_unweighted_and_regions_weighted() =>
        Assert.Equal(
            "48 2024-01-06 2 | hhs6 2024-01-06 3",
            Ili("States,Texas,2024,1,X,2,90\nHHS Regions,Region 6,2024,1,3,4,90\n").Listing("ili")
        );

    [Fact]
    public void New_york_and_its_city_are_averaged_where_both_report() =>
        Assert.Equal(
            "36 2024-01-06 3 | 36 2024-01-13 5",
            Ili(
                    "States,New York,2024,1,X,2,9\nStates,New York City,2024,1,X,4,9\nStates,New "
                        + "York,2024,2,X,5,9\nStates,New York City,2024,2,X,X,X\n"
                )
                .Listing("ili")
        );

    [Fact]
    public void A_week_without_patients_is_a_gap_and_not_a_zero() =>
        Assert.Equal("48 2024-01-13 0", Ili("States,Texas,2024,1,X,0,0\nStates,Texas,2024,2,X,0,90\n").Listing("ili"));

    [Fact]
    public void A_file_with_puerto_rico_alone_gets_a_warning_with_the_number_of_places() =>
        Assert.Contains(
            "only 1 place found, of 52",
            Assert.Single(Ili("States,Puerto Rico,2024,1,X,2,90\n").Warnings),
            StringComparison.Ordinal
        );

    [Fact]
    public void Week_53_of_2024_is_refused()
    {
        var fault = Assert.Throws<InputException>(() => Ili("National,X,2024,53,5,1,90\n"));
        Assert.Contains("line 3: there is no week 53 in 2024", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Positivity_joins_the_combined_and_the_clinical_laboratories_and_passes_over_the_public_ones()
    {
        var data = Sources.ReadUs(
            (
                "combined.csv",
                "REGION TYPE,REGION,YEAR,WEEK,TOTAL SPECIMENS,PERCENT POSITIVE,B\nNational,X,2015,39,200,1.5,3\n"
            ),
            (
                "clinical.csv",
                "REGION TYPE,REGION,YEAR,WEEK,TOTAL SPECIMENS,TOTAL A,PERCENT POSITIVE\nNational,X,2015,40,200,4,2\n"
            ),
            ("public.csv", "REGION TYPE,REGION,YEAR,WEEK,TOTAL SPECIMENS,B\nNational,X,2015,40,50,9\n")
        );

        Assert.Equal("US 2015-10-03 1.5 | US 2015-10-10 2", data.Listing("positivity"));
        Assert.Empty(data.Warnings);
    }

    private static SurveillanceData Ili(string rows) => Sources.ReadUs(("anywhere/download.csv", Header + rows));
}
