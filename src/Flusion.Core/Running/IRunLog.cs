namespace Flusion.Core;

/// <summary>Where long work reports to. Any thread may call it.</summary>
internal interface IRunLog
{
    void Note(Message message);

    void Warn(Message message);

    /// <summary>Starts counting <paramref name="total"/> steps; disposing ends the count.</summary>
    IProgressCounter Start(Message title, long total);
}

/// <summary>For hubs and studies, whose messages are plain English.</summary>
internal static class PlainLogging
{
    public static void Note(this IRunLog log, string text) => log.Note(Message.Verbatim(text));

    public static void Warn(this IRunLog log, string text) => log.Warn(Message.Verbatim(text));

    public static IProgressCounter Start(this IRunLog log, string title, long total) =>
        log.Start(Message.Verbatim(title), total);
}

internal interface IProgressCounter : IDisposable
{
    void Advance(long steps = 1);
}

/// <summary>Passes on the progress of some work, but nothing that it says.</summary>
internal sealed class ProgressOnly(IRunLog log) : IRunLog
{
    public void Note(Message message) { }

    public void Warn(Message message) { }

    public IProgressCounter Start(Message title, long total) => log.Start(title, total);
}

/// <summary>Reports nothing.</summary>
internal sealed class SilentLog : IRunLog, IProgressCounter
{
    public static SilentLog Instance { get; } = new();

    public void Note(Message message) { }

    public void Warn(Message message) { }

    public IProgressCounter Start(Message title, long total) => this;

    public void Advance(long steps = 1) { }

    public void Dispose() { }
}
