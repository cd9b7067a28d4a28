namespace Flusion.IO.Fetch;

/// <summary>Where downloads come from, and how patient they are.</summary>
internal sealed record FetchOptions
{
    /// <summary>Every address is this, followed by owner, repository, commit or branch, and path.</summary>
    public Uri BaseAddress { get; init; } = new("https://raw.githubusercontent.com/");

    /// <summary>How long the server may stay silent, before its answer or within it.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Further attempts after a failure that may pass.</summary>
    public int Retries { get; init; } = 3;

    /// <summary>The wait before the first retry; it doubles with each.</summary>
    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(1);

    public static Uri ParseBaseAddress(string text) =>
        Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var address)
        && address is { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }
            ? address
            : throw new InputException(
                "The base address is not a plain http or https address.",
                "Give one such as https://mirror.example.org/github/, without a query or a password."
            );
}
