using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>What to write in place of a cell that is not allowed.</summary>
internal static class CellAdvice
{
    private const double FloatNoise = 1e-6;
    private const int MostListed = 8;

    public static string For(string? cell, IReadOnlyList<string> allowed)
    {
        if (allowed.Count == 0)
        {
            return "Write NA, or leave the cell empty.";
        }

        if (cell is not null && allowed.FirstOrDefault(value => MeansTheSame(cell, value)) is { } meant)
        {
            return $"Write {meant}: ids are compared as text.";
        }

        return allowed.Count <= MostListed
            ? $"Allowed: {Wording.List(allowed)}."
            : $"Allowed: {string.Join(", ", allowed.Take(3))}, ..., "
                + $"{allowed[^1]} ({Wording.Count(allowed.Count, "value")}).";
    }

    private static bool MeansTheSame(string cell, string value) =>
        string.Equals(cell.Trim(), value, StringComparison.OrdinalIgnoreCase)
        || (
            ColumnTypes.TryNumber(cell, out var typed)
            && ColumnTypes.TryNumber(value, out var number)
            && Math.Abs(typed - number) < FloatNoise
        );
}
