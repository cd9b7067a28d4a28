using System.ComponentModel;
using Flusion.Models.Fitting;
using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

[OptionType("var")]
[Description(
    "A vector autoregression of order 1 without an intercept, on the levels of the signal and its covariates."
)]
internal sealed record VectorAutoregression : SeriesModel
{
    [Description("The signals to forecast jointly with the target, such as the number infectious and mobility.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Covariates { get; init; } = [];

    internal override IEnumerable<string> CovariateSignals => Covariates;

    internal override int ValuesNeeded => Covariates.Count + 3;

    internal override SeriesModel WithCovariatesAmong(IReadOnlyCollection<string> signals) =>
        this with
        {
            Covariates = [.. Covariates.Where(signals.Contains)],
        };

    internal override NormalStep[] Predict(History history, int steps)
    {
        var levels = Matrix<double>.Build.DenseOfColumnArrays(
            Covariates.Select(name => history.Covariates[name]).Prepend(history.Values)
        );
        var rows = history.Count - 1;
        var width = levels.ColumnCount;
        var before = levels.SubMatrix(0, rows, 0, width);
        var after = levels.SubMatrix(1, rows, 0, width);
        var equations = new NormalEquations(width);
        foreach (var row in before.EnumerateRows())
        {
            equations.Add(0, row.AsArray());
        }

        // States are row vectors: the next is this one times the transition.
        var transition = equations.InverseGram() * before.TransposeThisAndMultiply(after);
        var residuals = after - (before * transition);
        var noise = residuals.TransposeThisAndMultiply(residuals) / (rows - width);

        var state = levels.Row(rows);
        var response = Vector<double>.Build.Dense(width, signal => signal == 0 ? 1 : 0);
        var variance = 0.0;
        var path = new NormalStep[steps];
        for (var step = 0; step < steps; step++)
        {
            state *= transition;
            variance += response * noise * response;
            response = transition * response;
            path[step] = new NormalStep(state[0], variance);
        }

        return path;
    }
}
