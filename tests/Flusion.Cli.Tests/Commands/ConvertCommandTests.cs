namespace Flusion.Cli.Tests;

public sealed class ConvertCommandTests : IDisposable
{
    private const string Hubverse = """
        reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value
        2024-01-06,wk inc flu hosp,-1,2023-12-30,06,quantile,0.5,8
        2024-01-06,wk inc flu hosp,0,2024-01-06,06,quantile,0.5,9
        2024-01-06,wk flu hosp rate change,0,2024-01-06,06,pmf,stable,1
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(
        "influcast",
        "previsioni/a-b/2024_05.csv",
        """
            anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore
            2024,5,07,quantile,0.25,1,3.5
            2024,5,07,quantile,0.75,1,-0.1
            """
    )]
    [InlineData(
        "influcast",
        "previsioni/a-b/2020_53.csv",
        """
            anno,settimana,luogo,tipo_valore,id_valore,orizzonte,valore,target
            2020,53,IT,quantile,0.5,-1,3.5,ILI+_FLU_A
            """
    )]
    [InlineData(
        "flusight-2022",
        "data-forecasts/a-b/2022-01-10-a-b.csv",
        """
            forecast_date,target,target_end_date,location,type,quantile,value
            2022-01-10,2 wk ahead inc flu hosp,2022-01-22,US,quantile,0.5,54.9
            2022-01-10,2 wk ahead inc flu hosp,2022-01-22,US,point,NA,55
            """
    )]
    [InlineData(
        "ili-bins",
        "component-models/a-b/EW52-2016-a-b.csv",
        """
            Location,Target,Type,Unit,Bin_start_incl,Bin_end_notincl,Value
            US National,1 wk ahead,Bin,percent,2,10,0.4
            US National,1 wk ahead,Bin,percent,10,100,0.5
            US National,Season onset,Bin,week,52,53,0.2
            US National,Season onset,Bin,week,1,2,0.3
            US National,Season onset,Bin,week,none,none,0.5
            US National,Season onset,Point,week,NA,NA,52
            """
    )]
    public void A_layout_survives_the_trip_through_the_hubverse_with_its_values_unchanged(
        string layout,
        string path,
        string text
    )
    {
        folder.Write($"first/{path}", text);
        Tool.Succeed("convert", folder.PathTo("first"), "--file-format", "parquet", "--out", folder.PathTo("second"));
        Tool.Succeed("convert", folder.PathTo("second"), "--layout", layout, "--out", folder.PathTo("third"));
        Assert.Equal(text + "\n", File.ReadAllText(folder.PathTo($"third/{path}")));
    }

    [Fact]
    public void A_Saturday_round_becomes_its_Monday_and_what_does_not_fit_is_named()
    {
        var run = Tool.Succeed(
            "convert",
            folder.Write("my model.csv", Hubverse),
            "--layout",
            "flusight-2022",
            "--team",
            "Us",
            "--out",
            folder.Root
        );
        Assert.Equal(
            ["2024-01-01,1 wk ahead inc flu hosp,2024-01-06,06,quantile,0.5,9"],
            File.ReadLines(folder.PathTo("data-forecasts/Us-my_model/2024-01-01-Us-my_model.csv")).Skip(1)
        );
        Assert.Contains("pmf forecasts of \"wk flu hosp rate change\" (1)", run.Error);
    }

    [Theory]
    [InlineData("hubverse", "would replace a file that is being converted")]
    [InlineData("ili-bins", "cannot hold")]
    public void A_conversion_that_would_lose_everything_or_its_source_writes_nothing(string layout, string message)
    {
        folder.Write("model-output/a-b/2024-01-06-a-b.csv", Hubverse);
        var run = Tool.Run("convert", folder.Root, "--horizons", "0", "--layout", layout, "--out", folder.Root);
        Assert.Contains(message, run.Error);
        Assert.Equal(
            Hubverse,
            File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories)))
        );
    }

    [Fact]
    public void A_model_named_like_a_path_stays_inside_the_output()
    {
        var path = folder.Write(
            "all.csv",
            "model_id,reference_date,horizon,output_type,output_type_id,value\n../../x,2024-01-06,0,mean,NA,1\n"
        );
        Tool.Succeed("convert", path, "--out", folder.PathTo("out"));
        Assert.True(File.Exists(folder.PathTo("out/model-output/Local-______x/2024-01-06-Local-______x.csv")));
    }
}
