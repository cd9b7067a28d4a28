namespace Flusion.Hubs.Tests.Reading;

public sealed class HubFilesTests : IDisposable
{
    private readonly TestHub hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("model-output")]
    [InlineData("model-output/a-b")]
    [InlineData("model-output/a-b/2024-01-06-a-b.csv")]
    public void A_hub_can_be_named_at_any_depth(string path)
    {
        hub.Submit("a-b", TestHub.Header + TestHub.Rows());
        hub.Folder.Write("target-data/truth.csv", "date,location,value\n");
        hub.Folder.Write("model-output/a-b/.draft.csv", "");
        hub.Folder.Write("model-output/a-b/README.md", "");
        Assert.Equal("a-b", Assert.Single(HubFiles.Open([hub.Folder.PathTo(path)]).Files).ModelId);
    }

    [Theory]
    [InlineData("2023-12-09 -GH-model.csv", "GH-model")]
    [InlineData("2024-01-06-a-b.snappy.parquet", "a-b")]
    [InlineData("2023_46.csv", "folder")]
    [InlineData("EW02-2017-Lab_kde.csv", "Lab_kde")]
    [InlineData("EW52_Hist-Avg_2016-01-11.csv", "Hist-Avg")]
    [InlineData("mine.csv.gz", "mine")]
    public void A_files_name_or_folder_gives_its_model(string name, string model) =>
        Assert.Equal(model, ForecastFile.Loose(Path.Combine("folder", name)).ModelId);

    [Fact]
    public void A_table_may_name_several_models()
    {
        var path = hub.Folder.Write(
            "all.csv",
            "model_id,reference_date,horizon,output_type,output_type_id,value\nb,2024-01-06,0,mean,,1\n"
                + "a,2024-01-06,0,mean,,2\n"
        );
        Assert.Equal(["a", "b"], hub.Read(path: path).Models.Select(model => model.ModelId));
    }

    [Fact]
    public void A_folder_without_forecasts_is_refused() =>
        Assert.Contains("no forecast file", Assert.Throws<InputException>(() => hub.Read()).Message);
}
