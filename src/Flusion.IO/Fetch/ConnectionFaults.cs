using System.Net;
using System.Security.Authentication;

namespace Flusion.IO.Fetch;

/// <summary>Says why no connection came about. In an office, the cause is mostly a proxy or its certificate.</summary>
internal static class ConnectionFaults
{
    public static DownloadException Of(HttpRequestException failure)
    {
        if (failure.StatusCode == HttpStatusCode.ProxyAuthenticationRequired)
        {
            return ProxyWantsSignIn();
        }

        // The system's words name the proxy's address, which may hold a password.
        if (failure.HttpRequestError == HttpRequestError.ProxyTunnelError)
        {
            var status = failure.StatusCode is { } code ? $" (status {((int)code).Text()})" : "";
            return new DownloadException($"the proxy did not connect to the server{status}", DownloadFault.Unreachable)
            {
                MayPass = true,
                WayOut = "Ask whoever runs the proxy to allow this server, or name a mirror with --base-url.",
            };
        }

        // The outer exception says only "see inner exception", or that an error occurred.
        var cause = failure.GetBaseException().Message;
        if (failure.InnerException is AuthenticationException)
        {
            return new DownloadException($"the secure connection failed: {cause}", DownloadFault.Unreachable, failure)
            {
                WayOut =
                    "Check this machine's clock. If your office inspects secure traffic, add its root certificate to "
                    + "those that the system trusts; on Linux, SSL_CERT_FILE can name a file of them.",
            };
        }

        var namesAddress =
            failure.HttpRequestError is HttpRequestError.ConnectionError or HttpRequestError.NameResolutionError;
        return new DownloadException(namesAddress ? failure.Message : cause, DownloadFault.Unreachable, failure)
        {
            MayPass = true,
        };
    }

    /// <summary>It is not tried again, since repeated wrong passwords can lock an account.</summary>
    public static DownloadException ProxyWantsSignIn() =>
        new("the proxy wants a name and password that it accepts (status 407)", DownloadFault.Unreachable)
        {
            WayOut =
                "Set HTTPS_PROXY to http://NAME:PASSWORD@HOST:PORT, with your account and the proxy's address. "
                + "For a mirror at an http address, set HTTP_PROXY.",
        };
}
