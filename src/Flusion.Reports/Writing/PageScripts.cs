using System.Security.Cryptography;
using System.Text.Json;

namespace Flusion.Reports;

/// <summary>The scripts that every page holds, and the content security policy that admits them.</summary>
internal static class PageScripts
{
    /// <summary>The start tag and the content of each, in the order of the page.</summary>
    public static IReadOnlyList<(string Tag, byte[] Content)> All { get; } =
    [
        ("<script>", PageAssets.ChartLibrary()),
        ("<script type=\"importmap\">", ImportMap()),
        ("<script type=\"module\">", "import \"#page/main.js\";"u8.ToArray()),
    ];

    /// <summary>
    /// Whatever the data hold, a browser runs no inline handler and no other inline script, and the page cannot reach
    /// the network. Every page states this policy, and a server may send it as a header too. The chart library sets
    /// styles of its own.
    /// </summary>
    public static string Policy { get; } =
        $"default-src 'none'; script-src {string.Join(' ', All.Select(script => HashOf(script.Content)))} data:; "
        + "style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'";

    private static string HashOf(byte[] script) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(script))}'";

    // Each script stays a module of its own, so the page needs no bundler and the build no Node.js.
    private static byte[] ImportMap()
    {
        using var map = new MemoryStream();
        using (var json = new Utf8JsonWriter(map))
        {
            json.WriteStartObject();
            json.WriteStartObject("imports");
            foreach (var (path, script) in PageAssets.Own(".js"))
            {
                json.WriteString($"#page/{path}", $"data:text/javascript;base64,{Convert.ToBase64String(script)}");
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        return map.ToArray();
    }
}
