using Flusion.App.Pages;
using Microsoft.AspNetCore.Http;

namespace Flusion.App.Server;

/// <summary>The kinds of answer that the server gives.</summary>
internal static class Replies
{
    private const string PagePolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>
    /// A report has its scripts inline, and its own policy keeps them off the network. The sandbox also gives it an
    /// origin of its own, so it cannot act in the app.
    /// </summary>
    private const string ReportPolicy =
        "sandbox allow-scripts allow-downloads allow-modals; connect-src 'none'; frame-ancestors 'self'";

    public static void Protect(this HttpResponse response)
    {
        var headers = response.Headers;
        headers.ContentSecurityPolicy = PagePolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    public static Task Page(this HttpResponse response, Markup page, int status = StatusCodes.Status200OK)
    {
        response.StatusCode = status;
        return response.Text(page.Html, ".html");
    }

    public static Task Text(this HttpResponse response, string text, string extension)
    {
        response.ContentType = TypeOf(extension);
        return response.WriteAsync(text);
    }

    /// <summary>Sends the browser on with a GET, so that reloading never repeats a change.</summary>
    public static Task SeeOther(this HttpResponse response, string address)
    {
        response.StatusCode = StatusCodes.Status303SeeOther;
        response.Headers.Location = address;
        return Task.CompletedTask;
    }

    /// <summary>One of the files of a forecast, to save or, for the report, to show.</summary>
    public static async Task ResultFile(this HttpResponse response, string path, bool isDownload)
    {
        // The next forecast may replace the file while it is being sent.
        await using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        response.ContentType = TypeOf(Path.GetExtension(path));
        response.ContentLength = file.Length;
        response.Headers.ContentSecurityPolicy = ReportPolicy;
        if (isDownload)
        {
            response.Headers.ContentDisposition = $"attachment; filename=\"{Path.GetFileName(path)}\"";
        }

        await file.CopyToAsync(response.Body, response.HttpContext.RequestAborted);
    }

    private static string TypeOf(string extension) =>
        extension switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".json" => "application/json",
            ".svg" => "image/svg+xml",
            ".csv" => "text/csv; charset=utf-8",
            ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            _ => "text/plain; charset=utf-8",
        };
}
