using System.Net;
using System.Net.Http.Headers;
using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>Downloads one file at a time, with a time-out on silence and a bounded number of retries.</summary>
internal sealed class Downloader : IDisposable
{
    private const int MostRedirects = 5;

    // A server that sends a byte now and then never falls silent, so a whole attempt has a bound too.
    private const int TimeoutsPerAttempt = 40;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);

    private readonly HttpClient client;
    private readonly FetchOptions options;
    private readonly CancellationToken cancellation;

    public Downloader(FetchOptions options, CancellationToken cancellation)
    {
        this.options = options;
        this.cancellation = cancellation;
        var handler = new SocketsHttpHandler
        {
            UseProxy = !options.BaseAddress.IsLoopback,
            MaxAutomaticRedirections = MostRedirects,
        };
        client = new HttpClient(handler) { BaseAddress = options.BaseAddress, Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.UserAgent.Add(
            new ProductInfoHeaderValue("Flusion", typeof(Downloader).Assembly.GetName().Version?.ToString(3))
        );
    }

    public (DownloadResult Result, string? ETag) Get(Download download)
    {
        for (var attempt = 0; ; attempt++)
        {
            var state = new Attempt();
            try
            {
                var answer = TryAsync(download, state).GetAwaiter().GetResult();
                if (answer.Result == DownloadResult.Downloaded)
                {
                    Check(download);
                }

                return answer;
            }
            catch (Exception failure)
                when (failure is HttpRequestException or InvalidDataException or OperationCanceledException)
            {
                cancellation.ThrowIfCancellationRequested();
                if (attempt >= options.Retries || !MayPass(failure))
                {
                    var reason =
                        failure is OperationCanceledException
                            ? $"no answer within {options.Timeout.TotalSeconds.Text()} s"
                            : failure.Message.TrimEnd('.');
                    var message =
                        $"{options.BaseAddress}{download.Address}: {reason} ({Wording.Count(attempt + 1, "attempt")}).";
                    throw new DownloadException(message, isUnreachable: !state.WasAnswered, failure);
                }

                var wait = state.RetryAfter ?? options.FirstWait * Math.Pow(2, Math.Min(attempt, 10));
                Task.Delay(wait < LongestWait ? wait : LongestWait, cancellation).GetAwaiter().GetResult();
            }
        }
    }

    public void Dispose() => client.Dispose();

    private static bool MayPass(Exception failure) =>
        (failure as HttpRequestException)?.StatusCode
            is null
                or >= HttpStatusCode.InternalServerError
                or HttpStatusCode.RequestTimeout
                or HttpStatusCode.TooManyRequests;

    private static void Check(Download download)
    {
        try
        {
            download.Check(download.Draft);
        }
        catch (Exception fault) when (fault is InputException or InvalidDataException)
        {
            File.Delete(download.Draft);
            var problem = (fault as InputException)?.Problem.Replace(
                download.Draft,
                "the download",
                StringComparison.Ordinal
            ) ?? fault.Message;
            throw new InvalidDataException(problem, fault);
        }
    }

    private async Task<(DownloadResult Result, string? ETag)> TryAsync(Download download, Attempt state)
    {
        using var whole = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(whole.Token);
        whole.CancelAfter(options.Timeout * TimeoutsPerAttempt);
        silence.CancelAfter(options.Timeout);

        var have = download.Resumes && File.Exists(download.Draft) ? new FileInfo(download.Draft).Length : 0;
        using var request = new HttpRequestMessage(HttpMethod.Get, download.Address);
        request.Headers.Range = have > 0 ? new RangeHeaderValue(have, null) : null;
        if (EntityTagHeaderValue.TryParse(download.ETag, out var known))
        {
            request.Headers.IfNoneMatch.Add(known);
        }

        using var response = await client
            .SendAsync(request, HttpCompletionOption.ResponseHeadersRead, silence.Token)
            .ConfigureAwait(false);
        (state.WasAnswered, state.RetryAfter) = (true, response.Headers.RetryAfter?.Delta);
        switch (response.StatusCode)
        {
            case HttpStatusCode.NotModified when known is not null:
                return (DownloadResult.Unchanged, download.ETag);
            case HttpStatusCode.NotFound or HttpStatusCode.Gone:
                return (DownloadResult.NotFound, null);

            // The draft was whole when the last run stopped; its checksum will tell.
            case HttpStatusCode.RequestedRangeNotSatisfiable when have > 0:
                return (DownloadResult.Downloaded, null);
            case HttpStatusCode.OK:
            case HttpStatusCode.PartialContent when have > 0:
                await SaveAsync(response, download.Draft, silence).ConfigureAwait(false);
                return (DownloadResult.Downloaded, response.Headers.ETag?.ToString());
            default:
                throw new HttpRequestException(
                    $"the server answered with status {((int)response.StatusCode).Text()}",
                    null,
                    response.StatusCode
                );
        }
    }

    private async Task SaveAsync(HttpResponseMessage response, string path, CancellationTokenSource silence)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? ".");
        using var body = await response.Content.ReadAsStreamAsync(silence.Token).ConfigureAwait(false);
        using var draft = new FileStream(
            path,
            response.StatusCode == HttpStatusCode.PartialContent ? FileMode.Append : FileMode.Create,
            FileAccess.Write
        );
        var buffer = new byte[1 << 16];
        for (var read = 1; read > 0; )
        {
            if (Math.Max(draft.Length, response.Content.Headers.ContentLength ?? 0) > InputLimits.FileBytes)
            {
                draft.SetLength(0);
                throw new HttpRequestException(
                    $"the file has more than the limit of {Wording.Count(InputLimits.FileBytes, "byte")}",
                    null,
                    response.StatusCode
                );
            }

            silence.CancelAfter(options.Timeout);
            try
            {
                read = await body.ReadAsync(buffer, silence.Token).ConfigureAwait(false);
            }
            catch (IOException failure)
            {
                // Told apart from a full disk, which another attempt would not mend.
                throw new HttpRequestException("the download was cut off", failure);
            }

            draft.Write(buffer, 0, read);
        }

        draft.Flush(flushToDisk: true);
    }

    private sealed class Attempt
    {
        public bool WasAnswered { get; set; }

        public TimeSpan? RetryAfter { get; set; }
    }
}
