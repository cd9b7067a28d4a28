using System.Text.RegularExpressions;

namespace Flusion.Cli.Tests;

/// <summary>A command as the manual writes it: words, quotes, a comment, and output sent to a file.</summary>
internal sealed partial record ShellLine(string Program, string[] Arguments, string OutputFile)
{
    public static ShellLine Parse(string line)
    {
        var words = Word().Matches(line).Select(word => word.Value).TakeWhile(word => !word.StartsWith('#')).ToList();
        var redirect = words.IndexOf(">");
        var arguments = words[1..(redirect < 0 ? words.Count : redirect)].Select(word => word.Trim('"', '\''));
        return new ShellLine(words[0], [.. arguments], redirect < 0 ? null : words[redirect + 1]);
    }

    /// <summary>The arguments, with the files that match in place of each pattern.</summary>
    public string[] Expanded() =>
        [.. Arguments.SelectMany(argument => argument.Contains('*') ? Matches(argument) : [argument])];

    private static IEnumerable<string> Matches(string pattern) =>
        pattern
            .Split('/')
            .Aggregate(Enumerable.Repeat(".", 1), (folders, part) =>
                folders
                    .Where(Directory.Exists)
                    .SelectMany(folder => Directory.GetFileSystemEntries(folder, part).Order(StringComparer.Ordinal))
            );

    [GeneratedRegex("\"[^\"]*\"|'[^']*'|\\S+")]
    private static partial Regex Word();
}
