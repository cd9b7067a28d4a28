using Flusion.Cli.Terminal;

namespace Flusion.Cli.Tests.Terminal;

/// <summary>Installed packages for Python and R read these fields, so none may change.</summary>
public sealed class JsonLogTests : IDisposable
{
    private readonly StringWriter error = new() { NewLine = "\n" };

    public void Dispose() => error.Dispose();

    [Fact]
    public void Each_message_is_one_line_of_ascii_and_progress_is_left_out()
    {
        var log = new JsonLog(error);

        log.Note("São\nJosé");
        log.Start("Fitting", 1).Advance();
        log.Warn(Message.Verbatim("odd").At(new SourceLine("cases.csv")));

        Assert.Equal(
            """
            {"kind":"note","code":"verbatim","text":"S\u00E3o\nJos\u00E9"}
            {"kind":"warning","code":"verbatim","text":"odd","file":"cases.csv"}

            """,
            error.ToString()
        );
    }

    [Fact]
    public void A_question_has_its_place_and_its_choices_with_settings_written_as_arguments()
    {
        var question = new InputException(Message.Verbatim("which?").At(new SourceLine("cases.csv", 7)))
        {
            Choices = [new Choice(Message.Verbatim("they add up"), new Setting("date_column", "Day"))],
        };

        new JsonLog(error).Error(question);

        Assert.Equal(
            """{"kind":"error","code":"verbatim","text":"which?\nGive date_column=\u0022Day\u0022 if they add up.","""
                + """
                "file":"cases.csv","line":7,"choices":[{"meaning":"they add up","settings":{"date_column":["Day"]}}]}

                """,
            error.ToString()
        );
    }
}
