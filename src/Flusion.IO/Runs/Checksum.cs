using System.Security.Cryptography;
using System.Text;

namespace Flusion.IO.Runs;

/// <summary>SHA-256 in lower-case hex.</summary>
internal static class Checksum
{
    public static string OfBytes(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string OfText(params IEnumerable<string> lines) =>
        OfBytes(Encoding.UTF8.GetBytes(string.Join('\n', lines)));

    public static string OfFile(string path)
    {
        // On Windows, a file that is open in Excel can be read only by those who let Excel go on writing.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
