using System.Text;

namespace Flusion.Core;

/// <summary>
/// What is left of a name without its case, accents, spaces and punctuation, so that its spellings compare equal.
/// </summary>
internal static class NameKey
{
    public static string Of(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var letter in Normalised(name, NormalizationForm.FormKD))
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>
    /// As <see cref="string.Normalize(NormalizationForm)"/>, which alone would refuse a code that is no character.
    /// </summary>
    public static string Normalised(string text, NormalizationForm form) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(text.EnumerateRunes().Where(letter => letter.Value != 0xFFFE)).Normalize(form);
}
