namespace Flusion.Testing;

/// <summary>The folder of real data and published results that FLUSION_REFERENCE_DATA names.</summary>
public static class ReferenceData
{
    private static readonly string Root = Environment.GetEnvironmentVariable("FLUSION_REFERENCE_DATA");

    public static string SkipReason =>
        string.IsNullOrEmpty(Root) ? "Set FLUSION_REFERENCE_DATA to the folder of reference data." : null;

    public static string PathTo(string relativePath) => Path.Combine(Root, relativePath);
}

public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = ReferenceData.SkipReason;
}

public sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = ReferenceData.SkipReason;
}
