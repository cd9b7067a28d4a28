using Flusion.App.Server;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Tests.Server;

public class LanguageChoiceTests
{
    [Theory]
    [InlineData("pt-BR,pt;q=0.9,en;q=0.8", "pt")]
    [InlineData("de,en;q=0.5,FR-ca;q=0.7", "fr")]
    [InlineData("es;q=0,de", "en")]
    [InlineData(";;,=", "en")]
    public void It_follows_the_browser(string accepted, string expected)
    {
        using var home = new TempFolder();

        Assert.Equal(expected, new LanguageChoice(home.Root, given: null).For(Accepting(accepted)));
    }

    [Fact]
    public void A_pick_outlasts_a_restart_unless_the_app_is_started_in_another_language()
    {
        using var home = new TempFolder();
        var choice = new LanguageChoice(home.Root, given: "pt");

        choice.Pick("es");
        choice.Pick("../xx");

        Assert.Equal("es", choice.For(Accepting("fr")));
        Assert.Equal("es", new LanguageChoice(home.Root, given: null).For(Accepting("fr")));
        Assert.Equal("pt", new LanguageChoice(home.Root, given: "pt").For(Accepting("fr")));
    }

    private static HttpRequest Accepting(string languages) =>
        new DefaultHttpContext { Request = { Headers = { AcceptLanguage = languages } } }.Request;
}
