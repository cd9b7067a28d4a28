using Flusion.IO.Fetch;
using Flusion.IO.Surveillance;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Inputs;

/// <summary>What a fetch did, and what the folder holds now.</summary>
internal sealed record FetchResult(int Downloaded, int Kept, ResultTable Signals, string? Advice);

/// <summary>Fills a data folder from the hub of the configuration's country.</summary>
internal static class DataFetch
{
    public static FetchResult Run(RunOptions run, FetchOptions options)
    {
        var forecast = new ForecastRun(run);
        IDataSource source = forecast.Configuration.Options.Data.Geography switch
        {
            BuiltInGeography.Us => new FluSightSource(),
            BuiltInGeography.Italy => new InflucastSource(),
            _ => throw new InputException(
                $"There is nothing to fetch for {run.Config}, whose geography is neither us nor italy.",
                $"Put your own tables into {run.Data}."
            ),
        };
        using var folder = new FetchFolder(run.Data, options, run.Log, run.Cancellation);
        source.FetchInto(folder);
        folder.RequireComplete();
        return new FetchResult(folder.Downloaded, folder.Kept, DataOverview.Of(forecast.Data), source.Advice);
    }
}
