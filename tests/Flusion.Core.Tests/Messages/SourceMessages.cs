using System.Text.RegularExpressions;

namespace Flusion.Core.Tests.Messages;

/// <summary>A place where the source makes a message.</summary>
/// <param name="File">The source file.</param>
/// <param name="Code">The message's code.</param>
/// <param name="Arguments">The names of its arguments; null if some are not written out in place.</param>
/// <param name="IsCertain">False for <c>new("...")</c>, which may make something else.</param>
internal sealed record MessageUse(string File, string Code, HashSet<string> Arguments, bool IsCertain);

/// <summary>Finds the messages in the product's source.</summary>
internal static partial class SourceMessages
{
    private static readonly string[] Folders = ["src", "models", "features"];

    public static IReadOnlyList<(string File, string Text)> Files { get; } =
    [
        .. Folders
            .SelectMany(folder => Directory.GetFiles(Repository.PathTo(folder), "*.cs", SearchOption.AllDirectories))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Select(path => (Path.GetFileName(path), File.ReadAllText(path))),
    ];

    public static IEnumerable<MessageUse> In(string file, string source)
    {
        foreach (Match start in Construction().Matches(source))
        {
            var names = ArgumentsAfter(source, start.Index + start.Length).Select(text => Named().Match(text)).ToList();
            var arguments = names.All(name => name.Success) ? names.Select(name => name.Groups[1].Value) : null;
            yield return new MessageUse(
                file,
                start.Groups["code"].Value,
                arguments?.ToHashSet(),
                start.Groups["type"].Success
            );
        }
    }

    /// <summary>The text of each further argument, up to the bracket that closes the call.</summary>
    private static IEnumerable<string> ArgumentsAfter(string source, int position)
    {
        var depth = 0;
        var start = -1;
        for (var mark = Punctuation().Match(source, position); mark.Success; mark = mark.NextMatch())
        {
            depth += mark.Value switch
            {
                "(" or "[" or "{" => 1,
                ")" or "]" or "}" => -1,
                _ => 0,
            };
            if (depth < 0 || (depth == 0 && mark.Value == ","))
            {
                if (start >= 0)
                {
                    yield return source[start..mark.Index];
                }

                start = mark.Index + 1;
            }

            if (depth < 0)
            {
                yield break;
            }
        }
    }

    [GeneratedRegex("""new(?<type> Message)?\(\s*"(?<code>[a-z][a-z0-9.-]*)"(?=\s*[,)])""")]
    private static partial Regex Construction();

    [GeneratedRegex("""^\s*\(\s*"(\w+)",""")]
    private static partial Regex Named();

    /// <summary>A bracket or a comma, or else a literal or a comment, in which those do not count.</summary>
    [GeneratedRegex("""[()\[\]{},]|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|//.*""")]
    private static partial Regex Punctuation();
}
