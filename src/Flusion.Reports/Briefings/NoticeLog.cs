using System.Collections.Concurrent;

namespace Flusion.Reports;

/// <summary>Passes everything on, and keeps the warnings, since a report's readers never see the terminal.</summary>
internal sealed class NoticeLog(IRunLog log) : IRunLog
{
    private readonly ConcurrentQueue<string> warnings = new();

    /// <summary>Sorted, since threads warn in no fixed order.</summary>
    public IEnumerable<string> Warnings => warnings.Order(StringComparer.Ordinal);

    public void Note(Message message) => log.Note(message);

    public void Warn(Message message)
    {
        warnings.Enqueue(message.ToString());
        log.Warn(message);
    }

    public IProgressCounter Start(Message title, long total) => log.Start(title, total);
}
