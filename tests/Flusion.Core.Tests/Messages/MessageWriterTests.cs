using System.Globalization;

namespace Flusion.Core.Tests.Messages;

public class MessageWriterTests
{
    private static readonly string[] Names = ["a", "b", "c"];

    [Theory]
    [InlineData("{count:plural:one case|{} cases}", "1200 cases")]
    [InlineData("{count:N0} and {share:0.0} or {share}", "1,200 and 0.3 or 0.25")]
    [InlineData("{date}, {date:words}", "2024-01-06, 6 January 2024")]
    [InlineData("{names}; {names:2}; {names:or}", "a, b and c; a, b and 1 more; a, b or c")]
    [InlineData("{period:choose(Day|Week|Month):daily|weekly|monthly}", "monthly")]
    [InlineData("{share:P0} of {places}", "25% of Texas (48) and North")]
    [InlineData("{span} late", "1 week late")]
    [InlineData("Give {column}.", "Give --date-column \"Week ending\".")]
    [InlineData("{text}", "{names} a|b: \\n")]
    public void Arguments_are_worded_by_their_type_in_any_culture(string template, string expected)
    {
        var message = new Message(
            "trial",
            ("count", 1200),
            ("share", 0.25),
            ("date", new DateOnly(2024, 1, 6)),
            ("names", Names),
            ("places", new Location[] { new(new("48"), "Texas"), new(new("North"), "North") }),
            ("period", Period.Month),
            ("span", Period.Week.Count(1)),
            ("column", new Setting("date_column", "Week ending")),
            ("text", "{names} a|b: \\n")
        );
        var texts = new Dictionary<string, string>(MessageTexts.Of("en")) { ["trial"] = template };
        var writer = new MessageWriter(new Language("en", texts));
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");

        Assert.Equal(expected, writer.Write(message));
    }

    [Theory]
    [InlineData("{number:N1}; {number}; {share:P0}; {figure}", "1 234,5; 1234,5; 25 %; 5,27 %")]
    [InlineData("{date:words}; {date:weekday}", "6 de ii de 2024; tue 6 ii")]
    [InlineData("{none:plural:one|several}, {number:plural:one|several}", "one, several")]
    public void A_language_brings_its_own_numbers_dates_and_plurals(string template, string expected)
    {
        var texts = new Dictionary<string, string>(MessageTexts.Of("en"))
        {
            ["locale.number"] = "1 234,5",
            ["locale.percent"] = "50 %",
            ["locale.singular"] = "0 1",
            ["locale.months"] = "i ii iii iv v vi vii viii ix x xi xii",
            ["locale.weekdays"] = "sun mon tue wed thu fri sat",
            ["locale.date.words"] = "d 'de' MMMM 'de' yyyy",
            ["trial"] = template,
        };
        var message = new Message(
            "trial",
            ("number", 1234.5),
            ("share", 0.25),
            ("none", 0),
            ("figure", new Quantity("", SignalUnit.Proportion, Period.Week).About(0.0527)),
            ("date", new DateOnly(2024, 2, 6))
        );

        Assert.Equal(expected, new MessageWriter(new Language("xx", texts)).Write(message));
    }

    [Fact]
    public void A_question_gives_a_line_for_each_answer()
    {
        var content = new Message("problem", ("problem", "which?"), ("way_out", "Or mend it."));
        var question = new InputException(content.At(new SourceLine("cases.csv", 3)))
        {
            Choices = [new(Message.Verbatim("they are days"), new Setting("period", Period.Day), new("by", "none"))],
        };

        Assert.Equal("cases.csv, line 3: which?", question.Problem);
        Assert.Equal("Give --period day --by none if they are days.\nOr mend it.", question.WayOut);
    }

    [Theory]
    [InlineData("cases", "--value cases")]
    [InlineData("new cases", "--value \"new cases\"")]
    [InlineData("$(it's)", "--value '$(it'\\''s)'")]
    public void A_flag_keeps_a_users_text_as_text(string value, string expected) =>
        Assert.Equal(expected, new Setting("value", value).AsFlag());

    [Fact]
    public void Messages_with_the_same_arguments_are_equal()
    {
        var message = new Message("trial", ("names", Names.ToList()));

        Assert.Equal(message, new Message("trial", ("names", Names)));
        Assert.NotEqual(message, new Message("trial", ("names", Names[..2])));
    }
}
