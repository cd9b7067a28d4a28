using System.Collections.Concurrent;
using Flusion.IO.Fetch;

namespace Flusion.IO.Tests.Fetch;

/// <summary>Short ways to run a source against a test's own server.</summary>
internal static class Fetching
{
    /// <summary>Options without waits, at 20:00 UTC on a day.</summary>
    public static FetchOptions From(LoopbackServer server, string day) =>
        new()
        {
            BaseAddress = server.Address,
            FirstWait = TimeSpan.Zero,
            Clock = new Evening(Make.Date(day)),
        };

    /// <summary>Returns the number of files downloaded.</summary>
    public static int FetchInto(this IDataSource source, string root, FetchOptions options, IRunLog log)
    {
        using var folder = new FetchFolder(root, options, log, default);
        source.FetchInto(folder);
        folder.Finish();
        return folder.Files.Downloaded;
    }

    private sealed class Evening(DateOnly day) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(day, new TimeOnly(20, 0), TimeSpan.Zero);
    }
}

internal sealed class WarningList : IRunLog
{
    public ConcurrentQueue<string> Warnings { get; } = [];

    public void Note(Message message) { }

    public void Warn(Message message) => Warnings.Enqueue(message.ToString());

    public IProgressCounter Start(Message title, long total) => SilentLog.Instance;
}
