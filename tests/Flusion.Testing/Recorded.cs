namespace Flusion.Testing;

/// <summary>
/// Files of the checkout that must agree with the code. With FLUSION_RECORD=1, the tests bring them up to date.
/// </summary>
public static class Recorded
{
    private const string HowTo = "Run the tests with FLUSION_RECORD=1, and commit the change.";

    private static bool IsRecording => Environment.GetEnvironmentVariable("FLUSION_RECORD") == "1";

    /// <summary>A file that is made from the code.</summary>
    public static void Generated(string relativePath, string text)
    {
        var path = Repository.PathTo(relativePath);
        if (IsRecording)
        {
            File.WriteAllText(path, text);
        }

        Assert.True(File.Exists(path) && File.ReadAllText(path) == text, $"{relativePath} is out of date. {HowTo}");
    }

    /// <summary>A list of what users may rely on. Recording adds lines to it, and never removes one.</summary>
    public static void Promised(string relativePath, IEnumerable<string> offered)
    {
        var path = Repository.PathTo(relativePath);
        var (current, promised) = (offered.ToHashSet(), File.Exists(path) ? File.ReadAllLines(path) : []);
        if (IsRecording)
        {
            promised = [.. promised.Union(current).Order(StringComparer.Ordinal)];
            File.WriteAllText(path, string.Concat(promised.Select(line => line + "\n")));
        }

        Assert.True(
            current.IsSupersetOf(promised),
            $"This breaks what {relativePath} promises:\n{string.Join('\n', promised.Except(current))}"
        );
        Assert.True(
            current.IsSubsetOf(promised),
            $"{relativePath} lacks:\n{string.Join('\n', current.Except(promised))}\n{HowTo}"
        );
    }
}
