using static Flusion.Studies.Curves.Averages;
using static Flusion.Studies.Curves.PointErrors;

namespace Flusion.Studies.Curves;

/// <summary>
/// The error measures of Tabataba et al. (2017), Tables 3 and 8, with their other forms. Each honours weights.
/// </summary>
internal static class ErrorMeasures
{
    public static IReadOnlyList<IErrorMeasure> All { get; } =
    [
        new AbsoluteMeasure("mae", Plain, Mean),
        new AbsoluteMeasure("mdae", Plain, Median),
        new AbsoluteMeasure("gmae", Plain, Geometric),
        new AbsoluteMeasure("mse", Plain, MeanSquare),
        new AbsoluteMeasure("rmse", Plain, RootMeanSquare),
        new AbsoluteMeasure("nmse", ByDeviation, MeanSquare),
        new AbsoluteMeasure("mape", Percentage, Mean),
        new AbsoluteMeasure("mdape", Percentage, Median),
        new AbsoluteMeasure("gmape", Percentage, Geometric),
        new AbsoluteMeasure("rmspe", Percentage, RootMeanSquare),
        new AbsoluteMeasure("cmape", CorrectedPercentage, Mean),
        new AbsoluteMeasure("smape", Symmetric, Mean),
        new AbsoluteMeasure("mdsape", Symmetric, Median),
        new AbsoluteMeasure("gmsape", Symmetric, Geometric),
        new AbsoluteMeasure("maape", Arctangent, Mean),
        new AbsoluteMeasure("mdaape", Arctangent, Median),
        new AbsoluteMeasure("mase", ByMeanChange, Mean),
        new AbsoluteMeasure("mdase", ByMeanChange, Median),
        new AbsoluteMeasure("rmsse", ByMeanChange, RootMeanSquare),
        new AbsoluteMeasure("mare", Relative, Mean),
        new AbsoluteMeasure("mdrae", Relative, Median),
        new AbsoluteMeasure("gmrae", Relative, Geometric),
        new RelativeMeasure("rmae", Mean),
        new RelativeMeasure("relrmse", RootMeanSquare),
        new RelativeMeasure("lmr", RootMeanSquare, Logarithm: true),
        new RelativeMeasure("rgrmse", Geometric),
        new CumulativeMeasure("cumrae", Mean),
        new CumulativeMeasure("mdcumrae", Median),
        new CumulativeMeasure("gmcumrae", Geometric),
        new PercentBetter(),
        new SignedMeasure("me", Plain, Mean),
        new SignedMeasure("mde", Plain, Median),
        new SignedMeasure("mpe", Percentage, Mean),
        new SignedMeasure("mdpe", Percentage, Median),
        new SignedMeasure("cmpe", CorrectedPercentage, Mean),
        new SignedMeasure("smpe", Symmetric, Mean),
        new SignedMeasure("mdspe", Symmetric, Median),
    ];

    /// <summary>The six on which the paper ranks methods.</summary>
    public static IReadOnlyList<IErrorMeasure> Consensus { get; } =
        Named("mae", "rmse", "mape", "smape", "mdape", "mdsape");

    /// <summary>The two on which it ranks them at each prediction time, where they are APE and sAPE.</summary>
    public static IReadOnlyList<IErrorMeasure> Horizon { get; } = Named("mape", "smape");

    public static IErrorMeasure? Find(string name) =>
        All.FirstOrDefault(measure => measure.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InputException">A name is unknown.</exception>
    public static IReadOnlyList<IErrorMeasure> Named(params IReadOnlyList<string> names) =>
        names is ["all"] ? All : [.. names.Select(name => Find(name) ?? throw Unknown(name)).Distinct()];

    private static InputException Unknown(string name) =>
        new(
            $"There is no error measure \"{name}\".",
            $"The nearest is {Wording.Nearest(name, All.Select(measure => measure.Name))}. "
                + $"Choose from {Wording.List(All.Select(measure => measure.Name), All.Count)}, or give all."
        );
}
