using Flusion.App.Saved;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Server;

/// <summary>The language of the pages: the one that was picked, or else the browser's, or else English.</summary>
/// <param name="home">Where the user's pick is remembered.</param>
/// <param name="given">The language that the app was started with, if any.</param>
internal sealed class LanguageChoice(string home, string? given)
{
    private string? picked = given ?? Preferences.LanguageIn(home);

    public string For(HttpRequest request)
    {
        var wanted = request
            .GetTypedHeaders()
            .AcceptLanguage.Where(each => each.Quality is not 0)
            .OrderByDescending(each => each.Quality ?? 1)
            .Select(each => each.Value.ToString().Split('-')[0].ToLowerInvariant());
        return picked ?? wanted.FirstOrDefault(Language.Codes.Contains) ?? Language.English.Code;
    }

    /// <summary>Anything but the code of a language is passed over.</summary>
    public void Pick(string? code)
    {
        if (code is not null && Language.Codes.Contains(code))
        {
            picked = code;
            Preferences.SaveLanguage(home, code);
        }
    }
}
