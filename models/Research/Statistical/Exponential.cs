using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Fitting;
using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Statistical;

[OptionType("exponential")]
[Description("Least-squares exponential growth or decay through the newest values.")]
internal record Exponential : SeriesModel
{
    private static readonly TrustRegion Search = new(1e-10, 300);

    [Description(
        "How many values to fit. If left out, those of the last 14 days, "
            + "and at least two more than there are parameters."
    )]
    [Range(3, 10_000)]
    public int? Window { get; init; }

    internal override int ValuesNeeded => 4 + CovariateSignals.Count();

    /// <remarks>
    /// The curve is a·exp(bt + Σ d·x(t)·(t − c)). Time t counts from the newest value, and each covariate x is its
    /// distance from its newest value. Holding the covariates there thus leaves a·exp(bt), whatever d and c are.
    /// </remarks>
    internal override NormalStep[]? Predict(History history, int steps)
    {
        // The published fits leave out the newest value.
        var end = Published ? history.Count - 1 : history.Count;
        var start = Math.Max(0, end - (Window ?? Math.Max(ValuesNeeded, 14 / history.StepDays)));
        var size = history.Values[start..end].Average(Math.Abs);
        if (size == 0)
        {
            return new NormalStep[steps];
        }

        double[][] covariates =
        [
            .. CovariateSignals
                .Select(name => Relative(history.Covariates[name]))
                .Where(values => values[start..end].Any(x => x != 0)),
        ];
        var curve = new Curve(history.Values, size, start, end, covariates);
        var fit = Search.Minimise(
            curve.Linearise,
            [1, 0, .. new double[covariates.Length]],
            Box.Around(2 + covariates.Length)
        );

        // Fourteen values hardly determine c, so it is the start of the window unless the published form is asked for.
        if (Published && covariates.Length > 0 && fit is not null)
        {
            fit = Search.Minimise(
                curve.Linearise,
                [.. fit.Parameters, curve.FirstTime],
                Box.Around(3 + covariates.Length)
            );
        }

        if (fit is null)
        {
            return null;
        }

        var covariance = fit.Equations.Covariance().SubMatrix(0, 2, 0, 2);
        var noise = Published ? 0 : fit.Equations.ResidualVariance;
        return
        [
            .. Enumerable
                .Range(1, steps)
                .Select(step =>
                {
                    var growth = Math.Exp(fit.Parameters[1] * step);
                    var slopes = Vector<double>.Build.Dense([growth, fit.Parameters[0] * growth * step]);
                    return new NormalStep(
                        size * fit.Parameters[0] * growth,
                        size * size * ((slopes * covariance * slopes) + noise)
                    );
                }),
        ];
    }

    private static double[] Relative(double[] covariate)
    {
        var largest = covariate.Max(Math.Abs);
        return Array.ConvertAll(covariate, value => largest > 0 ? (value - covariate[^1]) / largest : 0);
    }

    private sealed record Curve(double[] Values, double Size, int Start, int End, double[][] Covariates)
    {
        public double FirstTime => Start - (Values.Length - 1);

        /// <param name="parameters">a, b, a d for each covariate, and c if it is fitted.</param>
        public NormalEquations Linearise(double[] parameters)
        {
            var fitsOrigin = parameters.Length > 2 + Covariates.Length;
            var origin = fitsOrigin ? parameters[^1] : FirstTime;
            var equations = new NormalEquations(parameters.Length);
            var slopes = new double[3 + Covariates.Length];
            for (var index = Start; index < End; index++)
            {
                var time = index - (Values.Length - 1);
                var extraRate = 0.0;
                for (var k = 0; k < Covariates.Length; k++)
                {
                    extraRate += parameters[2 + k] * Covariates[k][index];
                }

                var growth = Math.Exp((parameters[1] * time) + (extraRate * (time - origin)));
                var fitted = parameters[0] * growth;
                (slopes[0], slopes[1], slopes[^1]) = (growth, fitted * time, -fitted * extraRate);
                for (var k = 0; k < Covariates.Length; k++)
                {
                    slopes[2 + k] = fitted * Covariates[k][index] * (time - origin);
                }

                equations.Add(fitted - (Values[index] / Size), slopes);
            }

            return equations;
        }
    }
}

[OptionType("exponential_multi")]
[Description(
    "Exponential growth whose rate moves with other signals, which the forecast holds at their newest values."
)]
internal sealed record ExponentialMulti : Exponential
{
    [Description("The signals that the growth rate depends on, such as mobility and the number infectious.")]
    [RefersTo("signals")]
    public IReadOnlyList<string> Covariates { get; init; } = [];

    internal override IEnumerable<string> CovariateSignals => Covariates;

    internal override SeriesModel WithCovariatesAmong(IReadOnlyCollection<string> signals) =>
        this with
        {
            Covariates = [.. Covariates.Where(signals.Contains)],
        };
}
