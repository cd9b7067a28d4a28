using Flusion.App.Saved;
using Flusion.IO.UserTables;

namespace Flusion.App.Work;

/// <summary>A table as it was understood, and the settings that it was read with.</summary>
/// <param name="Table">What the reader gave.</param>
/// <param name="Assumed">Answers that were taken from the table's last forecast, instead of asking again.</param>
internal sealed record Reading(UserTable Table, IReadOnlyList<Setting> Assumed);

/// <summary>Why a job did not finish: an error, or a question if it has choices.</summary>
internal sealed record Problem(Message Message, IReadOnlyList<Choice> Choices)
{
    /// <summary>The export that it is about, if it names one.</summary>
    public SavedExport? Export { get; init; }

    /// <summary>The rows that it is about, if they can be shown.</summary>
    public Excerpt? Excerpt { get; init; }
}

/// <summary>The reading of a saved table, and perhaps its forecast. Pages watch it from other threads.</summary>
internal sealed class Job : IRunLog, IDisposable
{
    private readonly CancellationTokenSource cancellation = new();
    private Counter? counter;

    /// <summary>That of the saved table when the job was asked for.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>Two jobs that agree in this read the table in the same way.</summary>
    public required string ReadingKey { get; init; }

    public required bool IsForecast { get; init; }

    /// <summary>It never fails; see <see cref="Problem"/>.</summary>
    public Task Completion { get; set; } = Task.CompletedTask;

    /// <summary>What it is doing, for the page that waits.</summary>
    public Message Stage { get; set; } = new("app-stage-queued");

    public Reading? Reading { get; set; }

    public Problem? Problem { get; set; }

    public CancellationToken Cancellation => cancellation.Token;

    /// <summary>The share that is done of the work that is being counted, if any.</summary>
    public double? Progress => counter?.Share;

    public void Cancel() => cancellation.Cancel();

    /// <summary>Whether it is over, after waiting at most so long.</summary>
    public async Task<bool> EndsWithin(TimeSpan patience)
    {
        await Completion.WaitAsync(patience).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return Completion.IsCompleted;
    }

    public void Dispose() => cancellation.Dispose();

    // Notes and warnings are also in the reading and the report, where the pages take them from.
    void IRunLog.Note(Message message) { }

    void IRunLog.Warn(Message message) { }

    /// <summary>Only the outermost count is shown.</summary>
    IProgressCounter IRunLog.Start(Message title, long total)
    {
        var started = new Counter(this, total);
        Interlocked.CompareExchange(ref counter, started, null);
        return started;
    }

    private sealed class Counter(Job job, long total) : IProgressCounter
    {
        private long done;

        public double Share => Math.Min(1, (double)Interlocked.Read(ref done) / Math.Max(1, total));

        public void Advance(long steps = 1) => Interlocked.Add(ref done, steps);

        public void Dispose() => Interlocked.CompareExchange(ref job.counter, null, this);
    }
}
