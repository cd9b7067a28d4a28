using Flusion.IO.Runs;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>The files that models read beside the data folder.</summary>
internal static class ModelFiles
{
    /// <summary>The checksums of the files that a model and its members name. A missing file has none.</summary>
    public static IEnumerable<string> FileChecksumsBehind(this PipelineConfiguration configuration, string model) =>
        configuration
            .ModelsBehind(model)
            .Select(name => configuration.Options.Models[name])
            .OfType<IReadsFiles>()
            .SelectMany(options => options.Files)
            .Where(File.Exists)
            .Select(Checksum.OfFile);
}
