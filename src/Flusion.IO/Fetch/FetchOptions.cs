namespace Flusion.IO.Fetch;

/// <summary>Where downloads come from, and how patient they are.</summary>
internal sealed record FetchOptions
{
    public static Uri GitHub { get; } = new("https://raw.githubusercontent.com/");

    /// <summary>Every address is this, followed by owner, repository, commit or branch, and path.</summary>
    public Uri BaseAddress { get; init; } = GitHub;

    /// <summary>Raises GitHub's rate limit. It is sent to no other server.</summary>
    public GitHubToken? Token { get; init; }

    /// <summary>History is left for a later run once this many requests were made; null for no limit.</summary>
    public int? MostRequests { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Answers requests in place of the network. It must not follow redirects itself.</summary>
    public HttpMessageHandler? Handler { get; init; }

    /// <summary>How long the server may stay silent, before its answer or within it.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Further attempts after a failure that may pass.</summary>
    public int Retries { get; init; } = 3;

    /// <summary>The wait before the first retry; it doubles with each.</summary>
    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(1);

    public static Uri ParseBaseAddress(string text)
    {
        if (
            !Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            || address is not { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }
        )
        {
            throw new InputException(
                "The base address is not a plain http or https address.",
                "Give one such as https://mirror.example.org/github/, without a query or a password."
            );
        }

        return address;
    }
}
