namespace Flusion.Models.Pretrained;

/// <summary>All that belongs to one series at one step ahead, as a view of a row of floats.</summary>
internal readonly ref struct StepRow(Span<float> cells)
{
    public const int InputCount = 56;
    public const int ComponentCount = 20;
    public const int Width = InputCount + ComponentCount + 4;

    private readonly Span<float> cells = cells;

    /// <summary>What the decoder reads.</summary>
    public Span<float> Inputs => cells[..InputCount];

    /// <summary>Simple forecasts of the change in the logarithm. The median is a weighted sum of them.</summary>
    public Span<float> Components => cells.Slice(InputCount, ComponentCount);

    /// <summary>A typical error at this step, which is the unit of the quantiles' spread.</summary>
    public ref float Scale => ref cells[^4];

    /// <summary>The change that would take the series to zero.</summary>
    public ref float Floor => ref cells[^3];

    /// <summary>How much the row counts in the loss.</summary>
    public ref float Weight => ref cells[^2];

    /// <summary>The change that happened; NaN if it is unknown.</summary>
    public ref float Outcome => ref cells[^1];
}
