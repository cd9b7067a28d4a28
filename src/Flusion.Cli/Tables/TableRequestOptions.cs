using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>The table, and the options that say what is wanted of it, for its forecast and its backtest.</summary>
internal sealed class TableRequestOptions
{
    private readonly Option<int> steps = TableOptionGroup.Steps();

    private readonly AskOptionGroup ask = new();

    private readonly Option<string?> asOf = new("--as-of")
    {
        Description = "Read the table as it was on this day, without anything that became known later.",
        HelpName = "D",
    };

    private readonly Option<string> language = CommonOptions.Language();

    /// <param name="ofCommand">Further options that the command takes only with a table.</param>
    public TableRequestOptions(params IReadOnlyList<Option> ofCommand) =>
        Table = new TableOptionGroup([steps, .. ask.Options, .. ofCommand, asOf, language]);

    public TableOptionGroup Table { get; }

    public static string FolderIn(ParseResult arguments) => arguments.GetValue<string>("--out") ?? "out";

    public static DateOnly? DateIn(ParseResult arguments, Setting setting)
    {
        if (arguments.GetValue<string>(setting.AsFlag()) is not { } text)
        {
            return null;
        }

        return PlainText.TryDate(text, out var date)
            ? date
            : throw new InputException(new Message("not-a-date", ("setting", setting), ("text", text)));
    }

    /// <summary>From here on, the terminal speaks the language that was asked for.</summary>
    public TableRequest Read(ParseResult arguments, CommandContext context)
    {
        context.Log.Writer = MessageWriter.For(arguments.GetRequiredValue(language));
        return new TableRequest
        {
            Shape = Table.ShapeIn(arguments),
            AsOf = DateIn(arguments, new Setting("as_of")),
            Steps = arguments.GetValue(steps),
            Questions = ask.Read(arguments),
            WithReport = !arguments.GetValue<bool>("--no-report"),
            Writer = context.Log.Writer,
        };
    }
}
