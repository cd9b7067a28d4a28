using System.Globalization;
using Flusion.Hubs.Rules;
using Parquet;

namespace Flusion.Hubs.Tests.Writing;

public sealed class HubverseWriterTests : IDisposable
{
    private static readonly ModelName Model = new("Team", "model");
    private static readonly ForecastTask Weekly = new(
        Make.Date("2024-11-30"),
        "cases",
        new("01"),
        1,
        Make.Date("2024-12-07")
    );
    private static readonly ForecastTask Seasonal = Weekly with
    {
        Target = "peak, week",
        Horizon = null,
        TargetEndDate = null,
    };
    private readonly TempFolder hub = new();

    public void Dispose() => hub.Dispose();

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Levels_are_short_quantiles_sorted_and_missing_ids_NA_in_every_culture(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);

        var path = Assert.Single(
            new HubverseWriter().Write(
                hub.Root,
                Model,
                [
                    new(Seasonal, new CategoryPrediction(["-1 to 0"], [1])),
                    new(Weekly, new QuantilePrediction(new(0.05 * 3, 0.5), [1234.5, -0.0])),
                ]
            )
        );

        Assert.Equal(hub.PathTo(Path.Combine("model-output", "Team-model", "2024-11-30-Team-model.csv")), path);
        Assert.Equal(
            """
            reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value
            2024-11-30,cases,1,2024-12-07,01,quantile,0.15,0
            2024-11-30,cases,1,2024-12-07,01,quantile,0.5,1234.5
            2024-11-30,"peak, week",NA,NA,01,pmf,'-1 to 0,1

            """,
            File.ReadAllText(path)
        );
    }

    [Fact]
    public void Probabilities_sum_to_one_as_written()
    {
        var path = new HubverseWriter().Write(
            hub.Root,
            Model,
            [new(Weekly, new CategoryPrediction(["a", "b", "c", "d"], [0.333, 0.333, 0.333, 0]))]
        )[0];

        Assert.Equal(
            1,
            File.ReadLines(path).Skip(1).Sum(line => double.Parse(line.Split(',')[^1], CultureInfo.InvariantCulture)),
            1e-15
        );
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_value_that_is_no_number_is_refused_and_the_earlier_file_stays(double value)
    {
        var path = new HubverseWriter().Write(hub.Root, Model, [new(Weekly, new PointPrediction(1))])[0];
        var earlier = File.ReadAllText(path);

        var refusal = Assert.Throws<InputException>(() =>
            new HubverseWriter().Write(hub.Root, Model, [new(Weekly, new PointPrediction(value))])
        );

        Assert.Contains("in 01, round 2024-11-30, horizon 1, holds the value", refusal.Message);
        Assert.Equal(earlier, File.ReadAllText(path));
    }

    [Fact]
    public void Further_task_ids_get_columns_of_their_own()
    {
        var task = Weekly with { OtherIds = new([new("age_group", "65+")]) };

        var lines = File.ReadAllLines(
            new HubverseWriter().Write(hub.Root, Model, [new(task, new PointPrediction(2, isMean: true))])[0]
        );

        Assert.EndsWith("location,age_group,output_type,output_type_id,value", lines[0]);
        Assert.EndsWith("01,65+,mean,NA,2", lines[1]);
    }

    [Theory]
    [InlineData("Character", "BYTE_ARRAY")]
    [InlineData("Double", "DOUBLE")]
    public async Task Parquet_has_the_column_types_of_the_hub(string idType, string stored)
    {
        var writer = new HubverseWriter(HubFileFormat.Parquet)
        {
            Columns =
            [
                .. HubColumn.Usual.Select(column =>
                    column.Role == ColumnRole.OutputTypeId
                        ? column with
                        {
                            Type = Enum.Parse<ColumnType>(idType),
                        }
                        : column
                ),
            ],
        };
        var quantiles = new QuantilePrediction(new(0.25, 0.75), [1, 2]);

        await using var reader = await ParquetReader.CreateAsync(
            writer.Write(hub.Root, Model, [new(Weekly, quantiles), new(Seasonal, quantiles)])[0]
        );

        var columns = reader.Metadata.Schema.Skip(1).ToList();
        Assert.Equal(
            ["INT32", "BYTE_ARRAY", "INT32", "INT32", "BYTE_ARRAY", "BYTE_ARRAY", stored, "DOUBLE"],
            columns.Select(column => $"{column.Type}")
        );
        Assert.Equal(Parquet.Meta.ConvertedType.DATE, columns[0].ConvertedType);
        Assert.Equal(4, reader.Metadata.NumRows);
    }
}
