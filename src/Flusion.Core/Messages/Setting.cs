using System.Text.Json;

namespace Flusion.Core;

/// <summary>Something that the user can set, which each front end offers in its own way.</summary>
/// <param name="Name">In snake case, as in <c>date_column</c>. Its flag is <c>--date-column</c>.</param>
/// <param name="Value">The value to give it, as the user would type it; null if the user must choose one.</param>
internal sealed record Setting(string Name, string? Value = null)
{
    /// <summary>A setting whose value is one of a fixed set.</summary>
    public Setting(string name, Enum choice)
        : this(name, JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString())) { }

    /// <summary>As it is typed on the command line. A value that a shell would split or expand is quoted.</summary>
    public string AsFlag()
    {
        var flag = $"--{Name.Replace('_', '-')}";
        if (Value is null)
        {
            return flag;
        }

        var isPlain =
            Value.Length > 0 && Value.All(letter => char.IsLetterOrDigit(letter) || "_-.,=/:".Contains(letter));
        if (isPlain)
        {
            return $"{flag} {Value}";
        }

        // Double quotes work in every shell, but some characters stay active inside them.
        var isActiveInDoubleQuotes = Value.AsSpan().ContainsAny("\"$`\\!");
        return isActiveInDoubleQuotes ? $"{flag} '{Value.Replace("'", "'\\''")}'" : $"{flag} \"{Value}\"";
    }
}
