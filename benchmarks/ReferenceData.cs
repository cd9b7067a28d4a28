namespace Flusion.Benchmarks;

/// <summary>The folder of real data that FLUSION_REFERENCE_DATA names.</summary>
internal static class ReferenceData
{
    public static string PathTo(string relativePath) =>
        Path.Combine(
            Environment.GetEnvironmentVariable("FLUSION_REFERENCE_DATA")
                ?? throw new UnavailableException(
                    "This benchmark runs on real data.",
                    "Set FLUSION_REFERENCE_DATA to their folder."
                ),
            relativePath
        );
}
