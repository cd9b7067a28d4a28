namespace Flusion.Pipeline;

/// <summary>Hands warnings to a program, one at a time, and drops the rest.</summary>
internal sealed class WarningLog(Action<string>? onWarning) : IRunLog
{
    private readonly Lock turn = new();

    public void Note(string message) { }

    public void Warn(string message)
    {
        lock (turn)
        {
            onWarning?.Invoke(message);
        }
    }

    public IProgressCounter Start(string title, long total) => SilentLog.Instance;
}
