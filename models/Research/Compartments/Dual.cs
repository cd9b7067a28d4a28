using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flusion.Models.Research.Compartments;

/// <summary>
/// A number with its derivatives by up to eight parameters. Integrating with these gives exact gradients in one pass.
/// </summary>
internal readonly record struct Dual(double Value, Vector512<double> Slopes)
{
    public const int MostParameters = 8;

    public static implicit operator Dual(double constant) => new(constant, Vector512<double>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual left, in Dual right) =>
        new(left.Value + right.Value, left.Slopes + right.Slopes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual left, in Dual right) =>
        new(left.Value - right.Value, left.Slopes - right.Slopes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(in Dual left, in Dual right) =>
        new(left.Value * right.Value, (left.Slopes * right.Value) + (right.Slopes * left.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(in Dual left, double right) => new(left.Value * right, left.Slopes * right);

    /// <summary>A value that changes by <paramref name="slope"/> for each unit of one parameter.</summary>
    public static Dual Varying(double value, int parameter, double slope = 1) =>
        new(value, Vector512<double>.Zero.WithElement(parameter, slope));
}
