using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace Flusion.Testing;

public enum ServerFault
{
    None,
    Busy,
    Forbidden,
    Silent,
    CutOff,
    CutOffWithoutLength,
    WebPage,
    TooManyRequests,
}

/// <summary>
/// A file server on the loopback interface that knows ranges and entity tags, and that can be told to fail.
/// </summary>
public sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<string, byte[]> files = [];
    private readonly ConcurrentDictionary<string, ConcurrentQueue<ServerFault>> faults = [];
    private int requests;

    public LoopbackServer()
    {
        listener.Start();
        Address = new Uri($"http://{listener.LocalEndpoint}/mirror/");
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public Uri Address { get; }

    /// <summary>Each request that was answered, with the bytes of its body.</summary>
    public ConcurrentQueue<(string Path, int Status, int Bytes)> Log { get; } = [];

    /// <summary>Every request after this many is answered with 429, and told to wait for half an hour.</summary>
    public int? RateLimit { get; set; }

    /// <summary>Serves each file of a folder under its path below a prefix.</summary>
    public void ServeFolder(string prefix, string folder)
    {
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
        {
            Serve(prefix + Path.GetRelativePath(folder, file).Replace('\\', '/'), File.ReadAllBytes(file));
        }
    }

    public void Remove(string path) => files.TryRemove(path, out _);

    public void Serve(string path, byte[] content) => files[path] = content;

    public void Serve(string path, string text) => Serve(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Makes the next requests for a path fail, each in its way.</summary>
    public void Fail(string path, params ServerFault[] ways) => faults[path] = new(ways);

    public void Dispose() => listener.Dispose();

    private void Listen()
    {
        try
        {
            while (true)
            {
                var client = listener.AcceptTcpClient();
                new Thread(() => Answer(client)) { IsBackground = true }.Start();
            }
        }
        catch (Exception stopped) when (stopped is SocketException or InvalidOperationException) { }
    }

    private void Answer(TcpClient client)
    {
        using (client)
        {
            try
            {
                using var reader = new StreamReader(client.GetStream());
                var lines = new List<string>();
                while (reader.ReadLine() is { Length: > 0 } line)
                {
                    lines.Add(line);
                }

                if (lines.Count > 0)
                {
                    Answer(client.GetStream(), lines);
                }
            }
            catch (IOException)
            {
                // The client gave up.
            }
        }
    }

    private void Answer(NetworkStream stream, List<string> request)
    {
        string Header(string name) =>
            request.Find(line => line.StartsWith($"{name}: ", StringComparison.Ordinal))?[(name.Length + 2)..];
        var path = request[0].Split(' ')[1][Address.AbsolutePath.Length..];
        var fault = faults.TryGetValue(path, out var ways) && ways.TryDequeue(out var next) ? next : ServerFault.None;
        if (fault == ServerFault.Silent)
        {
            stream.ReadByte();
            return;
        }

        var content =
            fault == ServerFault.WebPage
                ? "<html>\n<body>Please sign in.</body>\n</html>\n"u8.ToArray()
                : files.GetValueOrDefault(path);
        var tag = $"\"{Convert.ToHexString(SHA256.HashData(content ?? []))}\"";
        var from = int.Parse(Header("Range")?["bytes=".Length..^1] ?? "0", CultureInfo.InvariantCulture);
        var isLimited = Interlocked.Increment(ref requests) > RateLimit;
        var status = fault switch
        {
            _ when isLimited => 429,
            ServerFault.TooManyRequests => 429,
            ServerFault.Busy => 503,
            ServerFault.Forbidden => 403,
            _ => content is null ? 404
            : Header("If-None-Match") == tag ? 304
            : from == 0 ? 200
            : from < content.Length ? 206
            : 416,
        };
        var body = status is 200 or 206 ? content[from..] : [];
        var length = fault == ServerFault.CutOffWithoutLength ? "" : $"Content-Length: {body.Length}\r\n";
        body = fault is ServerFault.CutOff or ServerFault.CutOffWithoutLength ? body[..(body.Length * 9 / 10)] : body;
        var wait = isLimited ? "Retry-After: 1800\r\n" : "";
        Log.Enqueue((path, status, body.Length));
        stream.Write([
            .. Encoding.ASCII.GetBytes(
                $"HTTP/1.1 {status} -\r\nConnection: close\r\nETag: {tag}\r\n{length}{wait}\r\n"
            ),
            .. body,
        ]);
    }
}
