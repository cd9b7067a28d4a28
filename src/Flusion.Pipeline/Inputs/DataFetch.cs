using Flusion.IO.Fetch;
using Flusion.IO.Surveillance;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Discovery;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Inputs;

/// <summary>What a fetch did, and what the folder holds now.</summary>
internal sealed record FetchResult(int Downloaded, int Kept, ResultTable Signals, string? Advice);

/// <summary>Fills a data folder with what the configuration lists, or else from the hub of its country.</summary>
internal static class DataFetch
{
    public static FetchResult Run(RunOptions run, FetchOptions options)
    {
        // The folder's own rules are read only if they have to choose the configuration, since they may need mending.
        var choice = ConfigurationChoice.Of(run.Config, new HubFolders(run.Data, namedHub: null));
        var configuration = PipelineConfiguration.Load(choice.Source, run.Overrides);
        var source = SourceOf(configuration, run);

        using var folder = new FetchFolder(run.Data, options, run.Log, run.Cancellation);
        source.FetchInto(folder);
        folder.Finish();

        var signals = DataOverview.Of(new ForecastRun(run).Data);
        return new FetchResult(folder.Files.Downloaded, folder.Files.Kept, signals, source.Advice);
    }

    private static IDataSource SourceOf(PipelineConfiguration configuration, RunOptions run)
    {
        var options = configuration.Options;
        if (options.Fetch is { } list)
        {
            var check = new TargetDataCheck(options.Data, options.Sources, configuration.Calendar.Weeks);
            return new ListedSource(list, check);
        }

        if (options.Data.Geography == BuiltInGeography.None)
        {
            throw new InputException(
                $"There is nothing to fetch for {run.Config ?? run.Data}: its configuration has no section \"fetch\", "
                    + "and its geography is neither us nor italy.",
                $"List the hub's files in that section, or put your own tables into {run.Data}."
            );
        }

        return options.Data.Geography == BuiltInGeography.Us ? new FluSightSource() : new InflucastSource();
    }
}
