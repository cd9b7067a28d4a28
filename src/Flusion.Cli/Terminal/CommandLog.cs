using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Terminal;

/// <summary>What a command tells on standard error, either to a person or to a program that started it.</summary>
internal abstract class CommandLog : IRunLog
{
    private const string FormatVariable = "FLUSION_LOG_FORMAT";

    /// <summary>The language that the command speaks.</summary>
    public MessageWriter Writer { get; set; } = MessageWriter.English;

    /// <summary>A variable chooses the format, since it must also hold for a command line that does not parse.</summary>
    public static CommandLog For(TextWriter error, bool isTerminal) =>
        Environment.GetEnvironmentVariable(FormatVariable) == "json"
            ? new JsonLog(error)
            : new ConsoleLog(error, isTerminal);

    public abstract void Note(Message message);

    public abstract void Warn(Message message);

    public abstract IProgressCounter Start(Message title, long total);

    /// <summary>Tells a program which files and series a table's run gave. People read that on standard output.</summary>
    public virtual void Result(TableResult result) { }

    public void Error(string text) => Error(Message.Verbatim(text), []);

    public void Error(Exception failure)
    {
        var message = failure switch
        {
            InputException fault => fault.Content,
            UnavailableException missing => missing.Content,
            OperationCanceledException => new Message("stopped"),
            _ => Message.Verbatim(failure.Message),
        };
        Error(message, (failure as InputException)?.Choices ?? []);
    }

    /// <summary>The statement, then a line for each answer if it is a question, and then the advice.</summary>
    protected static string Words(MessageWriter writer, Message message, IReadOnlyList<Choice> choices) =>
        $"{writer.Statement(message)}\n{writer.WayOut(message, choices)}".TrimEnd();

    protected abstract void Error(Message message, IReadOnlyList<Choice> choices);
}
