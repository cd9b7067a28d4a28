using Flusion.App.Saved;
using Flusion.App.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Flusion.App.Tests.Server;

public class FormsTests
{
    [Theory]
    [InlineData("steps=4 total", "shown=steps&steps=6", "total steps=6")]
    [InlineData("steps=4 total", "shown=total&shown=peak&peak=on", "steps=4 peak")]
    [InlineData("threshold=5", "shown=threshold&threshold=7&threshold=&threshold=mem", "threshold=7 threshold=mem")]
    [InlineData("value=A value=B steps=4", "choice=value%3DC", "steps=4 value=C")]
    [InlineData("where=Age=All", "choice=where%3DSex%3DF", "where=Age=All where=Sex=F")]
    [InlineData("steps=4", "shown=out&out=elsewhere&choice=config%3Dx&steps=9", "steps=4")]
    public void A_form_changes_only_the_settings_that_it_shows_or_chooses(string before, string sent, string after)
    {
        var form = new FormCollection(QueryHelpers.ParseQuery(sent));

        var settings = form.ApplyTo([.. before.Split(' ').Select(SettingText.Parse)]);

        Assert.Equal(after, string.Join(' ', settings.Select(SettingText.Of)));
    }
}
