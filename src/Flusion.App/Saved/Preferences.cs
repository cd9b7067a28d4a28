using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.App.Saved;

/// <summary>What the user chose for the app as a whole: the content of <c>preferences.json</c>.</summary>
/// <param name="Format">The version of this file's format.</param>
/// <param name="Language">The language that was picked with the switch.</param>
internal sealed record Preferences(int Format, string Language)
{
    private const int CurrentFormat = 1;

    /// <summary>Null if none was picked. A damaged file counts as none, since one click restores it.</summary>
    public static string? LanguageIn(string home)
    {
        try
        {
            var path = PathIn(home);
            var saved = File.Exists(path)
                ? JsonSerializer.Deserialize(File.ReadAllText(path), SavedJson.Default.Preferences)
                : null;
            return Core.Language.Codes.FirstOrDefault(code => code == saved?.Language);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static void SaveLanguage(string home, string language) =>
        AtomicFile.WriteText(
            PathIn(home),
            JsonSerializer.Serialize(new Preferences(CurrentFormat, language), SavedJson.Default.Preferences)
        );

    private static string PathIn(string home) => Path.Combine(home, "preferences.json");
}
