using Flusion.Features;
using Flusion.Hubs;
using Flusion.IO.Runs;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>Which Flusion this is.</summary>
internal static class ProgramVersion
{
    public static string Release { get; } = typeof(ProgramVersion).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>
    /// Changes with the code that makes forecasts, so that an edited checkout reuses nothing from before the edit.
    /// </summary>
    public static string Build { get; } =
        string.Join(
            ' ',
            new[]
            {
                typeof(Snapshot),
                typeof(RunFolder),
                typeof(HubWriter),
                typeof(FeatureCatalog),
                typeof(IModelOptions),
                typeof(ProgramVersion),
            }.Select(type => type.Module.ModuleVersionId)
        );
}
