namespace Flusion.Studies.Curves;

/// <summary>The error of one prediction, with its sign: positive if the prediction is too low.</summary>
internal delegate double PointError(ErrorTerm term, ErrorScale scale);

/// <summary>
/// The forms of a single error. No error is 0 on every scale; any other error on a scale of zero is infinite.
/// </summary>
internal static class PointErrors
{
    public static double Plain(ErrorTerm term, ErrorScale _) => term.Error;

    public static double Percentage(ErrorTerm term, ErrorScale _) => Scaled(term.Error, Math.Abs(term.Observed));

    public static double CorrectedPercentage(ErrorTerm term, ErrorScale scale) =>
        term.Error / (term.Observed == 0 ? scale.SmallestValue : Math.Abs(term.Observed));

    public static double Symmetric(ErrorTerm term, ErrorScale _) =>
        Scaled(2 * term.Error, Math.Abs(term.Observed) + Math.Abs(term.Predicted));

    public static double Arctangent(ErrorTerm term, ErrorScale scale) => Math.Atan(Percentage(term, scale));

    public static double Relative(ErrorTerm term, ErrorScale _) => Ratio(term.Error, Math.Abs(term.RandomWalkError));

    public static double ByMeanChange(ErrorTerm term, ErrorScale scale) => Scaled(term.Error, scale.MeanChange);

    public static double ByDeviation(ErrorTerm term, ErrorScale scale) => Scaled(term.Error, Math.Sqrt(scale.Variance));

    /// <summary>1 if the prediction is at least as near as the random walk's, otherwise 0.</summary>
    public static double Better(ErrorTerm term, ErrorScale _) =>
        Math.Abs(term.Error) <= Math.Abs(term.RandomWalkError) ? 1 : 0;

    /// <summary>An error over the random walk's. If both are zero, they are equally good: 1.</summary>
    public static double Ratio(double error, double randomWalkError) =>
        error == randomWalkError ? 1 : error / randomWalkError;

    private static double Scaled(double error, double scale) => error == 0 ? 0 : error / scale;
}
