namespace Flusion.App.Work;

/// <summary>Turns any failure into something to tell the user, so that none stops the app.</summary>
internal static class Failures
{
    /// <param name="failure">What was thrown.</param>
    /// <param name="log">Gets the details of a failure that nobody foresaw.</param>
    public static Message Explain(Exception failure, IRunLog log)
    {
        switch (failure)
        {
            case InputException fault:
                return fault.Content;
            case UnavailableException missing:
                return missing.Content;
            case OutOfMemoryException:
                return new Message("app-out-of-memory");
            case IOException or UnauthorizedAccessException:
                return new Message("app-disk-failure", ("cause", failure.Message));
            default:
                log.Warn(failure.ToString());
                return new Message("app-unforeseen", ("cause", failure.Message));
        }
    }
}
