namespace Flusion.Core;

/// <summary>Where long work reports to. Any thread may call it.</summary>
internal interface IRunLog
{
    void Note(string message);

    void Warn(string message);

    /// <summary>Starts counting <paramref name="total"/> steps; disposing ends the count.</summary>
    IProgressCounter Start(string title, long total);
}

internal interface IProgressCounter : IDisposable
{
    void Advance(long steps = 1);
}

/// <summary>Reports nothing.</summary>
internal sealed class SilentLog : IRunLog, IProgressCounter
{
    public static SilentLog Instance { get; } = new();

    public void Note(string message) { }

    public void Warn(string message) { }

    public IProgressCounter Start(string title, long total) => this;

    public void Advance(long steps = 1) { }

    public void Dispose() { }
}
