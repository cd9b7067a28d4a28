using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Features;

[OptionType("taylor")]
[Description(
    "The level, slope and curvature, at the current step, of a least-squares polynomial through the last few values."
)]
internal sealed record TaylorFit : LaggedFeature, ICheckedOptions
{
    [Description("The degree of the polynomial.")]
    [Range(0, 4)]
    public required int Degree { get; init; }

    [Description("A fit over each of these numbers of steps.")]
    [Range(1, 400)]
    public required IReadOnlyList<int> Windows { get; init; }

    [Description("The coefficients to keep: 0 is the level, 1 the slope, 2 the curvature. All if left out.")]
    [Range(0, 4)]
    public IReadOnlyList<int>? Terms { get; init; }

    public IEnumerable<OptionProblem> Check()
    {
        if (Windows.Any(window => window <= Degree))
        {
            yield return new(
                nameof(Windows),
                $"a polynomial of degree {Degree} needs more than {Degree} values.",
                "Widen the window or lower the degree."
            );
        }

        if (Terms?.Any(term => term > Degree) == true)
        {
            yield return new(
                nameof(Terms),
                $"a polynomial of degree {Degree} has the terms 0 to {Degree}.",
                "Remove the others."
            );
        }
    }

    protected override IEnumerable<FeatureColumn> UnlaggedColumns() =>
        Windows.SelectMany(window =>
        {
            // The design is the same at every step, so each coefficient is a fixed weighted sum of the window.
            var design = Matrix<double>.Build.Dense(window, Degree + 1, (row, term) =>
                Math.Pow(row - window + 1, term) / SpecialFunctions.Factorial(term)
            );
            var weights = design.QR().Solve(Matrix<double>.Build.DenseIdentity(window));
            return (Terms ?? Enumerable.Range(0, Degree + 1)).Select(term =>
                Filter($"taylor_d{Degree}_w{window}_c{term}", weights.Row(term).ToArray())
            );
        });
}
