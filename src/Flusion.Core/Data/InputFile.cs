namespace Flusion.Core;

/// <summary>
/// A file that was read: its path below the data folder, with forward slashes, and its SHA-256 in lower-case hex.
/// </summary>
internal sealed record InputFile(string Path, string Sha256);
