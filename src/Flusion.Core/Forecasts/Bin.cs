using System.Globalization;

namespace Flusion.Core;

/// <summary>
/// The numbers from a start up to, but without, an end. As a category it is named like <c>[1.1,1.2)</c>.
/// </summary>
internal readonly record struct Bin(double Start, double End)
{
    public static Bin? Parse(string category) =>
        category is ['[', .. var inner, ')']
        && inner.Split(',') is [var start, var end]
        && Edge(start) is { } from
        && Edge(end) is { } to
        && from < to
            ? new Bin(from, to)
            : null;

    public bool Contains(double value) => value >= Start && value < End;

    public override string ToString() => $"[{Start.Text()},{End.Text()})";

    private static double? Edge(string text) =>
        text.Trim() switch
        {
            "Inf" => double.PositiveInfinity,
            "-Inf" => double.NegativeInfinity,
            var number => double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var edge)
                ? edge
                : null,
        };
}
