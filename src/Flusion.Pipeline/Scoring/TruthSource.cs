using Flusion.Hubs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Scoring;

/// <summary>How to read the truth.</summary>
/// <param name="Path">A file or folder of observations.</param>
internal sealed record TruthSource(string Path)
{
    /// <summary>Leave out releases after this date.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>A file of onset thresholds, needed to find a season's onset in a weekly series.</summary>
    public string? Thresholds { get; init; }

    /// <summary>
    /// The configuration that made the forecasts, whose columns and rules then hold for the truth too.
    /// </summary>
    public PipelineOptions? Configuration { get; init; }

    /// <summary>The folders in which a table of places may lie beside the truth, the nearest first.</summary>
    public IEnumerable<string?> FoldersAround()
    {
        var folder = Directory.Exists(Path) ? new DirectoryInfo(Path) : new FileInfo(Path).Directory;
        return [folder?.FullName, folder?.Parent?.FullName];
    }

    /// <exception cref="InputException">The truth is faulty, or has no observation.</exception>
    public Truth Read(TruthContext forecasts, IRunLog log) =>
        TruthReader.Read(Path, forecasts with { Configured = Configured() }, log, AsOf);

    /// <summary>A mistyped path should come to light before any fitting or reading.</summary>
    public void RequireExists()
    {
        if (!System.IO.Path.Exists(Path))
        {
            throw new InputException($"There is no file or folder \"{Path}\".", "Give the observations with --truth.");
        }
    }

    private ConfiguredTruth? Configured()
    {
        if (Configuration is not { } options)
        {
            return null;
        }

        var signalOfTarget = options
            .Targets.Where(target => target.Value is WeeklyTarget)
            .Select(target => KeyValuePair.Create(target.Key, target.Value.Signal));
        return new ConfiguredTruth(options.Data, options.Hub.Calendar.Weeks, options.Sources, [.. signalOfTarget]);
    }
}
