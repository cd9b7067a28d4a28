using Flusion.App.Pages;

namespace Flusion.App.Tests.Pages;

public class ScreenTests
{
    private readonly Screen screen = new("en", "secret");

    [Fact]
    public void Only_markup_goes_in_unencoded()
    {
        var name = "\"'><b>&";
        var inner = screen.Html($"<i>{name}</i>");

        var page = screen.Html($"{inner}{new[] { inner }}{new Message("app-remove-named", ("name", name))}{1.5}");

        const string Encoded = "&quot;&#39;&gt;&lt;b&gt;&amp;";
        Assert.Equal($"<i>{Encoded}</i><i>{Encoded}</i>Remove {Encoded}1.5", page.Html);
    }

    [Fact]
    public void A_sentence_gets_a_capital_but_a_users_word_keeps_its_spelling()
    {
        var clause = new Message("app-no-such-table");

        Assert.StartsWith("There is", screen.Sentence(clause));
        Assert.Equal("Week", screen.Sentence(Period.Week.Noun()));
        Assert.StartsWith("eCases.csv", screen.Sentence(clause.At(new SourceLine("eCases.csv"))));
        Assert.StartsWith(
            "a.csv",
            screen.Sentence(new Message("app-two-exports", ("earlier", "a.csv"), ("later", "b")))
        );
    }

    [Theory]
    [InlineData("en", "week_ends", "sunday", "“Weeks end on: Sunday”")]
    [InlineData("es", "week_ends", "saturday", "«Las semanas terminan el: sábado»")]
    [InlineData("en", "value", "Cases", "“Columns to forecast: Cases”")]
    [InlineData("pt", "threshold", null, "“Limiares”")]
    [InlineData("fr", "home", null, "--home")]
    public void A_setting_is_named_by_its_control(string language, string name, string? value, string expected) =>
        Assert.Equal(expected, new Screen(language, "secret").Words.NameOfSetting(new Setting(name, value)));
}
