using Flusion.Cli.Terminal;

namespace Flusion.Cli;

/// <summary>Where a command prints, and how it learns of Ctrl-C.</summary>
internal sealed record CommandContext(TextWriter Out, CommandLog Log, CancellationToken Cancellation)
{
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>A line for people: with the result, unless a program is going to read that.</summary>
    public void Say(string line, TableFormat format = TableFormat.Table)
    {
        if (format == TableFormat.Table)
        {
            Out.WriteLine(ConsoleLog.Printable(line));
        }
        else
        {
            Log.Note(line);
        }
    }

    public void Say(Message line, TableFormat format = TableFormat.Table) => Say(Log.Writer.Write(line), format);

    public void Wrote(string path, TableFormat format = TableFormat.Table) =>
        Say(new Message("wrote", ("path", path)), format);
}
