using System.Text.RegularExpressions;

namespace Flusion.Cli.Tests;

/// <summary>A fenced block of a page. One below a comment <c>not run: reason</c> is only parsed.</summary>
internal sealed record CodeBlock(string Language, string Text, bool Runs)
{
    /// <summary>The file that a first line such as <c># my.yaml</c> names.</summary>
    public string FileName =>
        Language != "sh" && Regex.Match(Text, @"\A# (\S+\.\w+)\n") is { Success: true } match
            ? match.Groups[1].Value
            : null;

    public IEnumerable<string> Commands =>
        Language == "sh"
            ? Text.Replace("\\\n", " ", StringComparison.Ordinal)
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line => line is not ("" or ['#', ..]))
            : [];
}

internal static partial class ManualPage
{
    public static IEnumerable<string> All =>
        Directory
            .GetFiles(Repository.PathTo("docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}")
            .Concat(["README.md", "data-raw/README.md"])
            .Order(StringComparer.Ordinal);

    public static string TextOf(string page) => File.ReadAllText(Repository.PathTo(page));

    public static List<CodeBlock> BlocksOf(string page) =>
        [
            .. Block()
                .Matches(TextOf(page))
                .Select(match => new CodeBlock(
                    match.Groups["language"].Value,
                    match.Groups["text"].Value,
                    !match.Groups["skip"].Success
                )),
        ];

    [GeneratedRegex(
        @"^(?<skip><!-- not run: [^\n]+ -->\n+)?```(?<language>\w*)\n(?<text>.*?)^```$",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Block();
}
