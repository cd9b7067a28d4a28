using System.ComponentModel;
using Flusion.Models.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

[OptionType("linear_regression")]
[Description("An autoregression fitted by ordinary least squares.")]
internal sealed record LinearRegression : LagRegression
{
    protected override (Vector<double> Weights, Matrix<double> Covariance, double Noise) Estimate(LagDesign design)
    {
        var weights = design.Weights();

        // The published intervals forget the intercept, both in the degrees of freedom and in the design.
        var noise = design.SumOfSquares(weights) / (design.Rows - weights.Count - (Published ? 0 : 1));
        var spectrum = Published
            ? new Spectrum(design.Gram + (design.Rows * design.LagMeans.OuterProduct(design.LagMeans)))
            : design.Spectrum;
        return (weights, spectrum.Inverse() * noise, noise);
    }
}
