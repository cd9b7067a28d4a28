using System.Net;
using System.Net.Http.Headers;
using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>Downloads one file at a time, with a time-out on silence and a bounded number of retries.</summary>
internal sealed class Downloader(RepositoryClient client, FetchOptions options, CancellationToken cancellation)
{
    // A server that sends a byte now and then never falls silent, so a whole attempt has a bound too.
    private const int TimeoutsPerAttempt = 40;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan LongestWaitForHistory = TimeSpan.FromSeconds(5);

    /// <exception cref="DownloadException">The file could not be had.</exception>
    public (DownloadResult Result, string? ETag) Get(Download download)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return TryAsync(download).GetAwaiter().GetResult();
            }
            catch (DownloadException failure)
            {
                cancellation.ThrowIfCancellationRequested();
                if (attempt > options.Retries || WaitAfter(failure, attempt, download) is not { } wait)
                {
                    var attempts = attempt == 1 ? "" : $" ({Wording.Count(attempt, "attempt")})";
                    var message = $"{options.BaseAddress}{download.Address}: {failure.Message.TrimEnd('.')}{attempts}.";
                    throw new DownloadException(message, failure.Fault, failure)
                    {
                        Limit = failure.Limit,
                        WayOut = failure.WayOut,
                    };
                }

                Task.Delay(wait, cancellation).GetAwaiter().GetResult();
            }
        }
    }

    private static DownloadException Passing(string reason, Exception? cause = null) =>
        new(reason, DownloadFault.Network, cause) { MayPass = true };

    private static void AddHeaders(HttpRequestHeaders headers, Download download, long bytesHere)
    {
        headers.Range = bytesHere > 0 ? new RangeHeaderValue(bytesHere, null) : null;
        if (EntityTagHeaderValue.TryParse(download.ETag, out var known))
        {
            headers.IfNoneMatch.Add(known);
        }
    }

    /// <param name="download">The file, whose draft is deleted if it fails.</param>
    /// <param name="isKnownWhole">
    /// Whether the server marked the end of the file, so that a cut would have shown.
    /// </param>
    private static void Check(Download download, bool isKnownWhole)
    {
        var isWebPage = DraftChecks.IsWebPage(download.Draft);
        try
        {
            if (isWebPage)
            {
                throw new InvalidDataException("a web page came in place of the file");
            }

            if (!isKnownWhole && !download.HasChecksum)
            {
                DraftChecks.RequireLastLineEnded(download.Draft);
            }

            download.Check(download.Draft);
        }
        catch (Exception fault) when (fault is InputException or InvalidDataException)
        {
            File.Delete(download.Draft);
            var problem = DraftChecks.Describe(fault, download.Draft);
            if (isKnownWhole && !isWebPage && !download.HasChecksum)
            {
                throw new DownloadException($"the hub published a broken file: {problem}", DownloadFault.Broken, fault);
            }

            throw Passing(problem, fault);
        }
    }

    /// <summary>Null if another attempt is not worth the wait.</summary>
    private TimeSpan? WaitAfter(DownloadException failure, int attempt, Download download)
    {
        var longest = download.IsHistory ? LongestWaitForHistory : LongestWait;
        if (!failure.MayPass || failure.Limit?.Wait > longest)
        {
            return null;
        }

        if (download.IsHistory && failure.Limit is { Wait: null })
        {
            return null;
        }

        var wait = failure.RetryAfter ?? options.FirstWait * Math.Pow(2, Math.Min(attempt - 1, 10));
        return wait < longest ? wait : longest;
    }

    private async Task<(DownloadResult Result, string? ETag)> TryAsync(Download download)
    {
        using var whole = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(whole.Token);
        whole.CancelAfter(options.Timeout * TimeoutsPerAttempt);
        silence.CancelAfter(options.Timeout);

        var bytesHere = download.HasChecksum && File.Exists(download.Draft) ? new FileInfo(download.Draft).Length : 0;
        using var answer = await AskAsync(download, bytesHere, silence.Token).ConfigureAwait(false);
        switch (answer.StatusCode)
        {
            case HttpStatusCode.NotModified when download.ETag is not null:
                return (DownloadResult.Unchanged, download.ETag);
            case HttpStatusCode.NotFound or HttpStatusCode.Gone:
                return (DownloadResult.NotFound, null);

            // The draft was whole when the last run stopped; its checksum will tell.
            case HttpStatusCode.RequestedRangeNotSatisfiable when bytesHere > 0:
                Check(download, isKnownWhole: false);
                return (DownloadResult.Downloaded, null);
            case HttpStatusCode.OK:
            case HttpStatusCode.PartialContent when bytesHere > 0:
                var marksEnd =
                    answer.Content.Headers.ContentLength is not null || answer.Headers.TransferEncodingChunked == true;
                await SaveAsync(answer, download.Draft, silence).ConfigureAwait(false);
                Check(download, marksEnd);
                return (DownloadResult.Downloaded, answer.Headers.ETag?.ToString());
            case HttpStatusCode.ProxyAuthenticationRequired:
                throw ConnectionFaults.ProxyWantsSignIn();
            default:
                throw Refusal(answer);
        }
    }

    private async Task<HttpResponseMessage> AskAsync(Download download, long bytesHere, CancellationToken silence)
    {
        try
        {
            return await client
                .GetAsync(download.Address, headers => AddHeaders(headers, download, bytesHere), silence)
                .ConfigureAwait(false);
        }
        catch (HttpRequestException failure)
        {
            throw ConnectionFaults.Of(failure);
        }
        catch (OperationCanceledException failure)
        {
            throw new DownloadException(Silence(), DownloadFault.Unreachable, failure) { MayPass = true };
        }
    }

    private DownloadException Refusal(HttpResponseMessage answer)
    {
        var now = options.Clock.GetUtcNow();
        var status = ((int)answer.StatusCode).Text();
        if (RateLimit.In(answer, now) is { } limit)
        {
            return new DownloadException($"the rate limit is reached (status {status})", DownloadFault.RateLimited)
            {
                Limit = limit,
                MayPass = true,
                RetryAfter = limit.Wait,
            };
        }

        return new DownloadException($"the server answered with status {status}", DownloadFault.Network)
        {
            MayPass = answer.StatusCode is >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout,
            RetryAfter = RateLimit.RetryAfter(answer, now),
        };
    }

    private async Task SaveAsync(HttpResponseMessage answer, string path, CancellationTokenSource silence)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
        var mode = answer.StatusCode == HttpStatusCode.PartialContent ? FileMode.Append : FileMode.Create;
        using var body = await answer.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
        using var draft = new FileStream(path, mode, FileAccess.Write);
        var buffer = new byte[1 << 16];
        for (var read = 1; read > 0; )
        {
            if (Math.Max(draft.Length, answer.Content.Headers.ContentLength ?? 0) > InputLimits.FileBytes)
            {
                draft.SetLength(0);
                var limit = Wording.Count(InputLimits.FileBytes, "byte");
                throw new DownloadException($"the file has more than the limit of {limit}", DownloadFault.Network);
            }

            silence.CancelAfter(options.Timeout);
            try
            {
                read = await body.ReadAsync(buffer, silence.Token).ConfigureAwait(false);
            }
            catch (Exception failure) when (failure is IOException or OperationCanceledException)
            {
                // Only reading is retried. A failure to write is a full disk, which another attempt would not mend.
                throw Passing(failure is IOException ? "the download was cut off" : Silence(), failure);
            }

            draft.Write(buffer, 0, read);
        }

        draft.Flush(flushToDisk: true);
    }

    private string Silence() => $"no answer within {options.Timeout.TotalSeconds.Text()} s";
}
