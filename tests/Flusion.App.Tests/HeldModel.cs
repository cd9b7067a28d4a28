using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.App.Tests;

/// <summary>A model that works until it is cancelled, so that a test can see a forecast under way.</summary>
internal sealed class HeldModel : IForecaster
{
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Started => started.Task;

    public Task Stopped => stopped.Task;

    public RunOptions Options =>
        new()
        {
            Models = ["held"],
            Overrides = new ConfigurationOverrides { Models = new Dictionary<string, IForecaster> { ["held"] = this } },
        };

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        started.TrySetResult();
        context.Cancellation.WaitHandle.WaitOne();
        stopped.TrySetResult();
        throw new OperationCanceledException(context.Cancellation);
    }
}
