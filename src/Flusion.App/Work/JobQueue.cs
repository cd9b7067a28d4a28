using Flusion.App.Saved;
using Flusion.Pipeline.Forecasting;

namespace Flusion.App.Work;

/// <summary>Runs one job at a time, since each uses every core, and remembers the latest job of each table.</summary>
/// <param name="store">The saved tables.</param>
/// <param name="options">The threads, the clock, and the log for failures that nobody foresaw.</param>
internal sealed class JobQueue(TableStore store, RunOptions options) : IAsyncDisposable
{
    /// <summary>A finished job holds its table in memory, so that a few open tabs need not read theirs again.</summary>
    private const int MostFinishedKept = 4;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, Job> latest = [];
    private readonly SemaphoreSlim turn = new(1);

    /// <summary>The table's latest job, unless it was cancelled or the table has changed since.</summary>
    public Job? Current(SavedTable table)
    {
        lock (gate)
        {
            var job = latest.GetValueOrDefault(table.Id);
            return job?.Fingerprint == table.Fingerprint && !job.Cancellation.IsCancellationRequested ? job : null;
        }
    }

    /// <summary>A job that reads the table as it now is, or has done so.</summary>
    public Job Read(SavedTable table, MessageWriter writer)
    {
        lock (gate)
        {
            var current = Current(table);
            return current?.ReadingKey == ReadingKeyOf(table) ? current : Start(table, writer, isForecast: false);
        }
    }

    public Job Forecast(SavedTable table, MessageWriter writer)
    {
        lock (gate)
        {
            return Start(table, writer, isForecast: true);
        }
    }

    /// <summary>Cancels the table's job. The task ends when that has let go of the table's files.</summary>
    public Task Cancel(string id)
    {
        lock (gate)
        {
            var job = latest.GetValueOrDefault(id);
            job?.Cancel();
            return job?.Completion ?? Task.CompletedTask;
        }
    }

    public async ValueTask DisposeAsync()
    {
        List<Task> ending;
        lock (gate)
        {
            ending = [.. latest.Keys.Select(Cancel)];
        }

        await Task.WhenAll(ending);
        turn.Dispose();
    }

    /// <summary>It has today's date, since that decides whether the last period is unfinished.</summary>
    private string ReadingKeyOf(SavedTable table)
    {
        var today = DateOnly.FromDateTime(options.Clock.GetLocalNow().DateTime);
        return table.FingerprintOf(table.Settings.OfReading().Append(new Setting("today", today.Iso())));
    }

    private Job Start(SavedTable table, MessageWriter writer, bool isForecast)
    {
        latest.Remove(table.Id, out var earlier);
        earlier?.Cancel();
        var key = ReadingKeyOf(table);
        var job = new Job
        {
            Fingerprint = table.Fingerprint,
            ReadingKey = key,
            IsForecast = isForecast,
            Reading = earlier?.ReadingKey == key ? earlier.Reading : null,
        };
        var earlierEnd = earlier?.Completion ?? Task.CompletedTask;
        var needsWork = isForecast || job.Reading is null;
        job.Completion = needsWork
            ? Run(job, new TableWork(store, table, job, options, writer), earlierEnd)
            : earlierEnd;

        var finished = latest.Where(each => each.Value.Completion.IsCompleted).Select(each => each.Key);
        finished.SkipLast(MostFinishedKept).ToList().ForEach(id => latest.Remove(id));
        latest.Add(table.Id, job);
        return job;
    }

    private async Task Run(Job job, TableWork work, Task earlierEnd)
    {
        await earlierEnd;
        try
        {
            await turn.WaitAsync(job.Cancellation);
            try
            {
                // A thread of its own leaves the pool free to answer the page.
                await Task.Factory.StartNew(work.Run, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }
            finally
            {
                turn.Release();
            }
        }
        catch (Exception) when (job.Cancellation.IsCancellationRequested)
        {
            // Nobody waits for its outcome.
        }
        catch (Exception failure)
        {
            job.Problem = new Problem(Failures.Explain(failure, options.Log), []);
        }
    }
}
