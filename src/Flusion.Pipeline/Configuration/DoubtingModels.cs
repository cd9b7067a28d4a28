using Flusion.Models.Doubts;
using Flusion.Models.Revisions;

namespace Flusion.Pipeline.Configuration;

/// <summary>Tells which of a configuration's models doubt implausible values.</summary>
internal static class DoubtingModels
{
    /// <summary>Whether a model, or one that it is made of, doubts.</summary>
    public static bool Doubts(this PipelineConfiguration configuration, string model) =>
        configuration
            .ModelsBehind(model)
            .Any(name => configuration.Options.Models[name] is DoubtOptions or NowcastOptions { Doubt: true });
}
