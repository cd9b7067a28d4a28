using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Fitting;

/// <summary>A lower and an upper bound for each parameter; either may be infinite.</summary>
internal sealed record Box(double[] Lower, double[] Upper)
{
    public static Box Around(int parameters, double halfWidth = double.PositiveInfinity) =>
        new([.. Enumerable.Repeat(-halfWidth, parameters)], [.. Enumerable.Repeat(halfWidth, parameters)]);

    /// <summary>Moves each coordinate that is on or past a bound to just inside it.</summary>
    public Vector<double> Inside(Vector<double> point, double margin = 0) =>
        point.MapIndexed(
            (i, value) =>
                value <= Lower[i] ? Math.BitIncrement(Lower[i] + (margin * Math.Max(1, Math.Abs(Lower[i]))))
                : value >= Upper[i] ? Math.BitDecrement(Upper[i] - (margin * Math.Max(1, Math.Abs(Upper[i]))))
                : value
        );

    /// <summary>
    /// How many times a direction can be added to a point before a bound is met, and the parameter that meets it.
    /// </summary>
    public (double Stride, int Parameter) Reach(Vector<double> point, Vector<double> direction)
    {
        var nearest = (Stride: double.PositiveInfinity, Parameter: 0);
        for (var i = 0; i < Lower.Length; i++)
        {
            var stride =
                direction[i] == 0
                    ? double.PositiveInfinity
                    : ((direction[i] > 0 ? Upper[i] : Lower[i]) - point[i]) / direction[i];
            if (stride < nearest.Stride)
            {
                nearest = (stride, i);
            }
        }

        return nearest;
    }

    /// <summary>The distance to the bound that descent leads towards; NaN if there is none.</summary>
    public double Room(int parameter, double value, double gradient) =>
        gradient < 0 && double.IsFinite(Upper[parameter]) ? Upper[parameter] - value
        : gradient > 0 && double.IsFinite(Lower[parameter]) ? value - Lower[parameter]
        : double.NaN;
}
