using Flusion.Models.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

/// <summary>The centred rows of an autoregression, decomposed once so that any ridge is cheap to solve for.</summary>
internal sealed class LagDesign
{
    private readonly Matrix<double> centred;
    private readonly Vector<double> targets;
    private readonly Vector<double> projected;

    public LagDesign(double[] values, int lags)
    {
        Rows = values.Length - lags;
        TargetMean = values[lags..].Average();
        LagMeans = Vector<double>.Build.Dense(lags, lag => values[(lags - lag - 1)..^(lag + 1)].Average());
        targets = Vector<double>.Build.Dense(Rows, row => values[lags + row] - TargetMean);
        centred = Matrix<double>.Build.Dense(Rows, lags, (row, lag) => values[lags + row - lag - 1] - LagMeans[lag]);

        var equations = new NormalEquations(lags);
        for (var row = 0; row < Rows; row++)
        {
            equations.Add(targets[row], centred.Row(row).AsArray());
        }

        Gram = equations.Gram();
        Spectrum = new Spectrum(Gram);
        projected = Spectrum.Project(equations.Gradient);
    }

    public int Rows { get; }

    public double TargetMean { get; }

    public double TargetVariance => targets * targets / Rows;

    public Vector<double> LagMeans { get; }

    public Matrix<double> Gram { get; }

    public Spectrum Spectrum { get; }

    public Vector<double> Weights(double ridge = 0) => Spectrum.Solve(projected, ridge);

    public double SumOfSquares(Vector<double> weights)
    {
        var residuals = (centred * weights) - targets;
        return residuals * residuals;
    }
}
