using Microsoft.Win32.SafeHandles;

namespace Flusion.Models.Boosting;

/// <summary>
/// Training rows in LightGBM's histogram form. Fits only read it, so one serves every level, on any thread.
/// </summary>
internal sealed class BinnedDataset() : SafeHandleZeroOrMinusOneIsInvalid(ownsHandle: true)
{
    public int Columns { get; private set; }

    /// <summary>Bins the rows. Nothing that is passed in is needed afterwards.</summary>
    /// <param name="features">One row after another; NaN is a missing value.</param>
    /// <param name="targets">One for each row.</param>
    /// <param name="parameters">LightGBM's settings, as <c>key=value</c> separated by spaces.</param>
    public static BinnedDataset Create(ReadOnlySpan<float> features, ReadOnlySpan<float> targets, string parameters)
    {
        LightGbmLibrary.EnsureLoaded();
        var columns = features.Length / targets.Length;
        LightGbmApi.Check(
            LightGbmApi.DatasetCreateFromMat(
                features,
                LightGbmApi.Float32,
                targets.Length,
                columns,
                LightGbmApi.RowMajor,
                parameters,
                0,
                out var dataset
            )
        );
        dataset.Columns = columns;
        LightGbmApi.Check(LightGbmApi.DatasetSetField(dataset, "label", targets, targets.Length, LightGbmApi.Float32));
        return dataset;
    }

    protected override bool ReleaseHandle() => LightGbmApi.DatasetFree(handle) == 0;
}
