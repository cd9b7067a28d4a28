using System.Runtime.InteropServices;

namespace Flusion.Models.Boosting;

/// <summary>The part of LightGBM's C API that fits quantile models, which ML.NET's trainer does not offer.</summary>
internal static partial class LightGbmApi
{
    public const int Float32 = 0;
    public const int RowMajor = 1;

    private const string Library = LightGbmLibrary.Name;

    /// <summary>Turns a failure code into an exception with LightGBM's message.</summary>
    public static void Check(int status)
    {
        if (status != 0)
        {
            var cause = Marshal.PtrToStringUTF8(GetLastError())?.Trim();
            throw new InputException(new Message("lightgbm-failed", ("cause", cause)));
        }
    }

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetCreateFromMat", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int DatasetCreateFromMat(
        ReadOnlySpan<float> data,
        int dataType,
        int rows,
        int columns,
        int isRowMajor,
        string parameters,
        nint reference,
        out BinnedDataset dataset
    );

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetSetField", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int DatasetSetField(
        BinnedDataset dataset,
        string field,
        ReadOnlySpan<float> values,
        int count,
        int dataType
    );

    [LibraryImport(Library, EntryPoint = "LGBM_DatasetFree")]
    public static partial int DatasetFree(nint dataset);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterCreate", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int BoosterCreate(BinnedDataset dataset, string parameters, out Booster booster);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterUpdateOneIter")]
    public static partial int BoosterUpdateOneIter(Booster booster, out int isFinished);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterPredictForMat", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int BoosterPredictForMat(
        Booster booster,
        ReadOnlySpan<float> data,
        int dataType,
        int rows,
        int columns,
        int isRowMajor,
        int predictType,
        int firstIteration,
        int iterations,
        string parameters,
        out long count,
        Span<double> predictions
    );

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterFeatureImportance")]
    public static partial int BoosterFeatureImportance(
        Booster booster,
        int iterations,
        int importanceType,
        Span<double> importance
    );

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterSaveModelToString")]
    public static partial int BoosterSaveModelToString(
        Booster booster,
        int firstIteration,
        int iterations,
        int importanceType,
        long capacity,
        out long length,
        Span<byte> text
    );

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterLoadModelFromString", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int BoosterLoadModelFromString(string text, out int iterations, out Booster booster);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterGetNumFeature")]
    public static partial int BoosterGetNumFeature(Booster booster, out int count);

    [LibraryImport(Library, EntryPoint = "LGBM_BoosterFree")]
    public static partial int BoosterFree(nint booster);

    [LibraryImport(Library, EntryPoint = "LGBM_GetLastError")]
    private static partial nint GetLastError();
}
