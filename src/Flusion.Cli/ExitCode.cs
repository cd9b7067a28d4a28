namespace Flusion.Cli;

internal enum ExitCode
{
    Done = 0,
    InvalidSubmission = 1,
    BadInput = 2,
    Unavailable = 3,
    Interrupted = 130,
}
