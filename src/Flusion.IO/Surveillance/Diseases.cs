using System.Text.RegularExpressions;

namespace Flusion.IO.Surveillance;

/// <summary>The diseases that publishers report side by side.</summary>
internal enum Disease
{
    Influenza,
    Covid,
    Rsv,
}

/// <summary>Finds diseases in the names of targets and files.</summary>
internal static partial class Diseases
{
    /// <summary>
    /// Those that a text such as "wk inc covid hosp" or "rsv/admissions.csv" names in a word of its own.
    /// </summary>
    public static IReadOnlyList<Disease> NamedIn(string text) =>
        [.. Word().Matches(text).Select(word => DiseaseOf(word.Value)).OfType<Disease>().Distinct()];

    private static Disease? DiseaseOf(string word) =>
        word.ToUpperInvariant() switch
        {
            "FLU" or "INFLUENZA" => Disease.Influenza,
            "COVID" or "SARS" or "SARSCOV" => Disease.Covid,
            "RSV" or "VRS" or "VSR" => Disease.Rsv,
            _ => null,
        };

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();
}
