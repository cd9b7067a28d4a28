using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>Fills a row of inputs from left to right.</summary>
/// <param name="cells">The row.</param>
/// <param name="names">Collects the inputs' names, if they are wanted.</param>
internal ref struct InputRow(Span<float> cells, List<string>? names = null)
{
    private const float Bound = 5;

    private readonly Span<float> cells = cells;

    public int Count { get; private set; }

    /// <summary>
    /// Adds a value, bent to lie within ±5 so that no input is far outside the training. NaN counts as 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(string name, float value) =>
        AddAsIs(name, value * Bound / MathF.Sqrt((Bound * Bound) + (value * value)));

    public void Add(string name, bool flag) => AddAsIs(name, flag ? 1 : 0);

    /// <summary>Adds a value without bending it. NaN counts as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAsIs(string name, float value)
    {
        names?.Add(name);
        cells[Count++] = float.IsFinite(value) ? value : 0;
    }
}
