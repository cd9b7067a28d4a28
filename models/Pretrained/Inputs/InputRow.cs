namespace Flusion.Models.Pretrained;

/// <summary>Fills a row of inputs from left to right.</summary>
internal ref struct InputRow(Span<float> cells)
{
    private const float Bound = 5;

    private readonly Span<float> cells = cells;

    public int Count { get; private set; }

    /// <summary>
    /// Adds a value, bent to lie within ±5 so that no input is far outside the training. NaN counts as 0.
    /// </summary>
    public void Add(float value) =>
        cells[Count++] = float.IsFinite(value) ? value * Bound / MathF.Sqrt((Bound * Bound) + (value * value)) : 0;

    public void Add(bool flag) => cells[Count++] = flag ? 1 : 0;
}
