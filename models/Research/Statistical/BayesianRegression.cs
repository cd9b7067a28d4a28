using System.ComponentModel;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

[OptionType("bayesian_regression")]
[Description(
    "An autoregression with a normal prior on its weights, "
        + "whose precision and that of the noise maximise the evidence (MacKay, 1992)."
)]
internal sealed record BayesianRegression : LagRegression
{
    /// <summary>The shape and the rate of the gamma priors on both precisions.</summary>
    private const double Vague = 1e-6;
    private const double Settled = 1e-3;
    private const int MostRounds = 300;

    protected override (Vector<double> Weights, Matrix<double> Covariance, double Noise) Estimate(LagDesign design)
    {
        var noisePrecision = 1 / (design.TargetVariance + Precision.PositiveDoublePrecision);
        var weightPrecision = 1.0;
        Vector<double>? previous = null;
        for (var round = 0; round < MostRounds; round++)
        {
            var ridge = weightPrecision / noisePrecision;
            var weights = design.Weights(ridge);
            var determined = design.Spectrum.Values.Sum(eigenvalue => eigenvalue / (eigenvalue + ridge));
            weightPrecision = (determined + (2 * Vague)) / ((weights * weights) + (2 * Vague));
            noisePrecision = (design.Rows - determined + (2 * Vague)) / (design.SumOfSquares(weights) + (2 * Vague));
            if (previous is not null && (weights - previous).L1Norm() < Settled)
            {
                break;
            }

            previous = weights;
        }

        var finalRidge = weightPrecision / noisePrecision;
        return (design.Weights(finalRidge), design.Spectrum.Inverse(finalRidge) / noisePrecision, 1 / noisePrecision);
    }
}
