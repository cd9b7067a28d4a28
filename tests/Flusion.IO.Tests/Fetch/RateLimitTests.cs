using System.Net;
using Flusion.IO.Fetch;

namespace Flusion.IO.Tests.Fetch;

public class RateLimitTests
{
    private static readonly DateTimeOffset Now = new(2025, 1, 8, 20, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData(429, "Retry-After: 3540", "in 59 minutes, after 2025-01-08 20:59 UTC")]
    [InlineData(429, "Retry-After: Wed, 08 Jan 2025 20:10:00 GMT", "in 10 minutes")]
    [InlineData(429, "Retry-After: Wed, 08 Jan 2025 19:00:00 GMT", "in 1 minute,")]
    [InlineData(403, "x-ratelimit-remaining: 0|x-ratelimit-reset: 1736367600", "after 2025-01-08 20:20 UTC")]
    [InlineData(429, "x-ratelimit-reset: 99999999999999999", "does not say")]
    [InlineData(429, "Retry-After: soon", "does not say")]
    [InlineData(403, "x-ratelimit-remaining: 12", null)]
    [InlineData(503, "Retry-After: 5", null)]
    public void The_end_of_a_limit_is_read_from_the_answer(int status, string headers, string? advice)
    {
        using var answer = new HttpResponseMessage((HttpStatusCode)status);
        foreach (var header in headers.Split('|').Select(line => line.Split(": ")))
        {
            answer.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        var limit = RateLimit.In(answer, Now);

        Assert.Equal(advice is null, limit is null);
        Assert.Contains(advice ?? "", limit?.Advice(Now) ?? "");
    }
}
