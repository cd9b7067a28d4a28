namespace Flusion.Cli.Terminal;

/// <summary>Progress, warnings and errors on standard error: a bar on a terminal, plain lines elsewhere.</summary>
internal sealed class ConsoleLog(TextWriter error, bool isTerminal) : CommandLog
{
    private const int BarWidth = 30;
    private const int PlainLinesPerCount = 5;
    private readonly Lock gate = new();
    private readonly List<Counter> counters = [];
    private string shownBar = "";

    public override void Note(Message message) => Write("", Writer.Write(message));

    public override void Warn(Message message) =>
        Write($"{Writer.Write(new Message("log-warning"))}: ", Writer.Write(message));

    public override IProgressCounter Start(Message title, long total)
    {
        lock (gate)
        {
            counters.Add(new Counter(this, Writer.Write(title), Math.Max(1, total)));
            DrawBar();
            return counters[^1];
        }
    }

    /// <summary>Replaces control characters, so that text from a file cannot steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    protected override void Error(Message message, IReadOnlyList<Choice> choices) =>
        Write($"{Writer.Write(new Message("log-error"))}: ", Words(Writer, message, choices));

    private void Write(string prefix, string message)
    {
        lock (gate)
        {
            ShowBar("");
            error.WriteLine(
                prefix
                    + string.Join(
                        $"{error.NewLine}{new string(' ', prefix.Length)}",
                        message.Split('\n').Select(Printable)
                    )
            );
            DrawBar();
        }
    }

    private void Advance(Counter counter, long steps)
    {
        lock (gate)
        {
            var before = counter.Done;
            counter.Done = Math.Min(counter.Total, before + steps);
            if (
                !isTerminal
                && counter.Done * PlainLinesPerCount / counter.Total > before * PlainLinesPerCount / counter.Total
            )
            {
                Note(
                    new Message("progress", ("title", counter.Title), ("done", counter.Done), ("total", counter.Total))
                );
            }

            DrawBar();
        }
    }

    private void End(Counter counter)
    {
        lock (gate)
        {
            counters.Remove(counter);
            DrawBar();
        }
    }

    private void DrawBar()
    {
        if (isTerminal && counters is [var oldest, ..])
        {
            var filled = (int)(oldest.Done * BarWidth / oldest.Total);
            ShowBar(
                $"[{new string('#', filled).PadRight(BarWidth, '-')}] {oldest.Done * 100 / oldest.Total, 3}% "
                    + $"{Printable(oldest.Title)}"
            );
        }
        else
        {
            ShowBar("");
        }
    }

    private void ShowBar(string bar)
    {
        if (bar != shownBar)
        {
            error.Write($"\r{bar.PadRight(shownBar.Length)}\r");
            shownBar = bar;
        }
    }

    private sealed class Counter(ConsoleLog log, string title, long total) : IProgressCounter
    {
        public string Title => title;

        public long Total => total;

        public long Done { get; set; }

        public void Advance(long steps = 1) => log.Advance(this, steps);

        public void Dispose() => log.End(this);
    }
}
