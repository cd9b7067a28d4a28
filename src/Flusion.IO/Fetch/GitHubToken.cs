using System.Net.Http.Headers;

namespace Flusion.IO.Fetch;

/// <summary>A token for GitHub. It is no record, so that its secret is never printed by accident.</summary>
internal sealed class GitHubToken
{
    private static readonly string[] Variables = ["GITHUB_TOKEN", "GH_TOKEN"];

    private readonly string secret;

    private GitHubToken(string variable, string secret)
    {
        Variable = variable;
        this.secret = secret;
    }

    /// <summary>The environment variable that it came from.</summary>
    public string Variable { get; }

    /// <summary>Null if no variable holds anything that could be a token.</summary>
    /// <param name="valueOf">Reads an environment variable.</param>
    /// <param name="log">Warned of a variable that holds something else.</param>
    public static GitHubToken? From(Func<string, string?> valueOf, IRunLog log)
    {
        foreach (var variable in Variables)
        {
            var text = valueOf(variable)?.Trim() ?? "";
            if (text.AsSpan().ContainsAnyExceptInRange('!', '~'))
            {
                log.Warn($"{variable} is not used, since it has spaces or other characters that no token has.");
            }
            else if (text.Length > 0)
            {
                return new GitHubToken(variable, text);
            }
        }

        return null;
    }

    public AuthenticationHeaderValue ToHeader() => new("Bearer", secret);
}
