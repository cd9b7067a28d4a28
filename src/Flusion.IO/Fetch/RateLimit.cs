using System.Globalization;
using System.Net;

namespace Flusion.IO.Fetch;

/// <summary>A server's refusal of further requests for a while.</summary>
/// <param name="Status">429, or the 403 with which GitHub also says so.</param>
/// <param name="Wait">How long the limit lasts; null if the server does not say.</param>
internal sealed record RateLimit(int Status, TimeSpan? Wait)
{
    private static readonly TimeSpan LongestCredibleWait = TimeSpan.FromDays(7);

    /// <summary>Null if the answer is about something else.</summary>
    public static RateLimit? In(HttpResponseMessage answer, DateTimeOffset now)
    {
        var isUsedUp = NumberIn(answer, "x-ratelimit-remaining") == 0;
        var isLimit =
            answer.StatusCode == HttpStatusCode.TooManyRequests
            || (answer.StatusCode == HttpStatusCode.Forbidden && (isUsedUp || answer.Headers.RetryAfter is not null));
        if (!isLimit)
        {
            return null;
        }

        var wait = RetryAfter(answer, now);
        if (wait is null && NumberIn(answer, "x-ratelimit-reset") is { } reset)
        {
            var seconds = Math.Clamp(reset - now.ToUnixTimeSeconds(), 0, int.MaxValue);
            wait = TimeSpan.FromSeconds(seconds);
        }

        return new RateLimit((int)answer.StatusCode, wait <= LongestCredibleWait ? wait : null);
    }

    /// <summary>The wait that the header Retry-After asks for, in seconds or as a time.</summary>
    public static TimeSpan? RetryAfter(HttpResponseMessage answer, DateTimeOffset now)
    {
        var wait = answer.Headers.RetryAfter?.Delta ?? (answer.Headers.RetryAfter?.Date - now);
        return wait < TimeSpan.Zero ? TimeSpan.Zero : wait;
    }

    /// <summary>A sentence on when to try again.</summary>
    public string Advice(DateTimeOffset now)
    {
        if (Wait is not { } wait)
        {
            return "Try again in an hour; the server does not say when the limit ends.";
        }

        var minutes = Math.Max(1, (long)Math.Ceiling(wait.TotalMinutes));
        var end = now.AddMinutes(minutes).UtcDateTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        return $"Try again in {Wording.Count(minutes, "minute")}, after {end} UTC.";
    }

    private static long? NumberIn(HttpResponseMessage answer, string header) =>
        answer.Headers.TryGetValues(header, out var values)
        && long.TryParse(values.FirstOrDefault(), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
