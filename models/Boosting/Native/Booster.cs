using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Flusion.Models.Boosting;

/// <summary>A fitted sequence of trees. Dispose of it before its dataset.</summary>
internal sealed class Booster() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
{
    private const int AllIterations = -1;
    private const int BySplits = 0;
    private const int ByGain = 1;

    private int columns;

    public static Booster Fit(BinnedDataset dataset, string parameters, int trees, CancellationToken cancellation)
    {
        LightGbmApi.Check(LightGbmApi.BoosterCreate(dataset, parameters, out var booster));
        booster.columns = dataset.Columns;
        try
        {
            // A tree without a split ends nothing: the next may draw other features. Python's loop goes on too.
            for (var tree = 0; tree < trees; tree++)
            {
                cancellation.ThrowIfCancellationRequested();
                LightGbmApi.Check(LightGbmApi.BoosterUpdateOneIter(booster, out _));
            }

            return booster;
        }
        catch
        {
            booster.Dispose();
            throw;
        }
    }

    /// <summary>The booster that <see cref="ToText"/> wrote. It predicts the same numbers.</summary>
    public static Booster FromText(string text)
    {
        LightGbmApi.Check(LightGbmApi.BoosterLoadModelFromString(text, out _, out var booster));
        LightGbmApi.Check(LightGbmApi.BoosterGetNumFeature(booster, out booster.columns));
        return booster;
    }

    /// <summary>A prediction for each row of <paramref name="features"/>.</summary>
    public double[] Predict(ReadOnlySpan<float> features)
    {
        var predictions = new double[features.Length / columns];
        if (predictions.Length > 0)
        {
            LightGbmApi.Check(
                LightGbmApi.BoosterPredictForMat(
                    this,
                    features,
                    LightGbmApi.Float32,
                    predictions.Length,
                    columns,
                    LightGbmApi.RowMajor,
                    predictType: 0,
                    firstIteration: 0,
                    AllIterations,
                    "num_threads=1",
                    out _,
                    predictions
                )
            );
        }

        return predictions;
    }

    /// <summary>How often each feature is split on.</summary>
    public double[] Splits() => Importance(BySplits);

    /// <summary>How much the splits on each feature reduce the loss.</summary>
    public double[] Gains() => Importance(ByGain);

    /// <summary>The model in LightGBM's text format.</summary>
    public string ToText()
    {
        var text = new byte[1 << 19];
        LightGbmApi.Check(
            LightGbmApi.BoosterSaveModelToString(this, 0, AllIterations, 0, text.Length, out var length, text)
        );
        if (length > text.Length)
        {
            text = new byte[length];
            LightGbmApi.Check(
                LightGbmApi.BoosterSaveModelToString(this, 0, AllIterations, 0, text.Length, out length, text)
            );
        }

        return Encoding.UTF8.GetString(text, 0, (int)length - 1);
    }

    protected override bool ReleaseHandle() => LightGbmApi.BoosterFree(handle) == 0;

    private double[] Importance(int type)
    {
        var importance = new double[columns];
        LightGbmApi.Check(LightGbmApi.BoosterFeatureImportance(this, AllIterations, type, importance));
        return importance;
    }
}
