namespace Flusion.Pipeline;

/// <summary>Hands warnings to a program, one at a time, and drops the rest.</summary>
internal sealed class WarningLog(Action<string>? onWarning) : IRunLog
{
    private readonly Lock turn = new();

    public void Note(Message message) { }

    public void Warn(Message message)
    {
        lock (turn)
        {
            onWarning?.Invoke(LibraryWords.Writer.Write(message));
        }
    }

    public IProgressCounter Start(Message title, long total) => SilentLog.Instance;
}
