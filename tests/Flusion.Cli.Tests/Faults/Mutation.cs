using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace Flusion.Cli.Tests.Faults;

/// <summary>
/// Damage of the kinds that files meet: wrong bytes, lost or repeated parts, and values that nobody expected.
/// </summary>
internal static partial class Mutation
{
    private static readonly string[] Surprises =
    [
        "",
        "0",
        "-1",
        "0.5",
        "1e308",
        "-1e308",
        "1e-320",
        "2147483647",
        "99999999999999999999",
        "NaN",
        "Inf",
        "NA",
        "null",
        "true",
        "[]",
        "{}",
        "[[1]]",
        "\"",
        "\"\"",
        ",",
        "\n",
        "\0",
        "0001-01-01",
        "9999-12-31",
        "1801-01-03",
        "2199-01-05",
        "2024-02-30",
        "53",
        "../../x",
        "*a",
        "&a",
        "İ",
        "\uFFFE",
        "US",
        new('x', 5000),
    ];

    public static Gen<byte[]> Of(byte[] original) =>
        Gen.Select(Gen.Int[0, 9], Gen.Double[0, 1], Gen.Int[0, 9999])
            .Array[1, 2]
            .Select(steps => steps.Aggregate(original, Apply));

    private static byte[] Apply(byte[] bytes, (int Kind, double Where, int Which) step)
    {
        var start = (int)(step.Where * (bytes.Length - 1));
        var end = Math.Min(bytes.Length, start + 1 + (step.Which % 60));

        // Latin-1 keeps one character for each byte.
        var words = Word().Matches(Encoding.Latin1.GetString(bytes));
        if (words.Count == 0)
        {
            return bytes;
        }

        var word = words[(int)(step.Where * (words.Count - 1))];
        byte[] WithWord(byte[] other) => [.. bytes[..word.Index], .. other, .. bytes[(word.Index + word.Length)..]];
        return step.Kind switch
        {
            0 => [.. bytes[..start], (byte)step.Which, .. bytes[(start + 1)..]],
            1 => [.. bytes[..start], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[start..]],
            3 => bytes[..start],
            4 => WithWord(Encoding.Latin1.GetBytes(words[step.Which % words.Count].Value)),
            _ => WithWord(Encoding.UTF8.GetBytes(Surprises[step.Which % Surprises.Length])),
        };
    }

    [GeneratedRegex("[A-Za-z0-9_.-]+")]
    private static partial Regex Word();
}
