using Flusion.Models.Ensembles;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline.Tests;

public class ForecastFramesTests
{
    private static readonly DataFrame Forecasts = DataFrame.LoadCsvFromString(
        """
        model_id,reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value
        a-low,2024-01-06,cases,0,2024-01-06,06,quantile,0.25,1
        a-low,2024-01-06,cases,0,2024-01-06,06,quantile,0.5,2
        a-low,2024-01-06,cases,0,2024-01-06,06,quantile,0.75,3
        a-high,2024-01-06,cases,0,2024-01-06,06,quantile,0.25,5
        a-high,2024-01-06,cases,0,2024-01-06,06,quantile,0.5,6
        a-high,2024-01-06,cases,0,2024-01-06,06,quantile,0.75,11
        """
    );

    private static readonly DataFrame Truth = DataFrame.LoadCsvFromString(
        "date,location,value\n2024-01-06,California,2"
    );

    [Fact]
    public void Scores_equal_the_pinball_losses_worked_out_by_hand()
    {
        var scores = ForecastFrames.Score(Forecasts, Truth, baseline: "a-high", by: ["horizon"]);

        // Twice the mean of 0.25, 0 and 0.25, against that of 2.25, 2 and 2.25.
        Assert.Equal(["a-low", 0, 1], scores.Rows[0].Take(3));
        Assert.Equal(1.0 / 3, (double)scores["wis"][0], 1e-12);
        Assert.Equal(0.5 / 6.5, (double)scores["relative_wis"][0], 1e-12);
        Assert.Null(scores["coverage_95"][0]);
    }

    [Fact]
    public void An_ensemble_takes_weights_and_needs_one_for_each_member()
    {
        var weights = new Dictionary<string, double> { ["a-low"] = 3, ["a-high"] = 1 };
        Assert.Equal(
            [2.0, 3.0, 5.0],
            ForecastFrames.Combine(Forecasts, "a-both", CombineMethod.Mean, weights)["value"].Cast<double>()
        );

        weights.Remove("a-high");
        Assert.Contains(
            "a-high",
            Assert
                .Throws<InputException>(() => ForecastFrames.Combine(Forecasts, "a-both", CombineMethod.Mean, weights))
                .Problem
        );
    }

    [Fact]
    public void What_is_written_reads_back()
    {
        using var temp = new TempFolder();
        ForecastFrames.Write(Forecasts, temp.Root);
        var read = ForecastFrames.Read(temp.Root);

        Assert.Equal([5.0, 6, 11, 1, 2, 3], read["value"].Cast<double>());
        Assert.Equal(["06"], read["location"].Cast<string>().Distinct());
    }
}
