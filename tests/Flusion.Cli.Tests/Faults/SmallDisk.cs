namespace Flusion.Cli.Tests.Faults;

/// <summary>
/// A real file system that can be filled. It is mounted in a namespace of its own, and so vanishes with its process.
/// </summary>
internal sealed class SmallDisk : IDisposable
{
    private const int Bytes = 32 << 20;

    private readonly TempFolder mountPoint = new();
    private readonly ToolProcess holder;

    public SmallDisk()
    {
        holder = new ToolProcess(
            "unshare",
            "--mount",
            "sh",
            "-c",
            $"mount -t tmpfs -o size={Bytes} none \"$0\" && touch \"$0/ballast\" && exec sleep 600",
            mountPoint.Root
        );
        holder.Await(() => File.Exists(PathTo("ballast")));
    }

    public static string SkipReason { get; } =
        OperatingSystem.IsLinux()
        && ToolProcess.Run("sh", "-c", "unshare --mount mount -t tmpfs none /tmp").ExitCode == 0
            ? null
            : "Needs root on Linux.";

    public string PathTo(string relativePath) => $"/proc/{holder.Id}/root{mountPoint.PathTo(relativePath)}";

    /// <summary>Fills the disk up to this many memory pages from its end.</summary>
    public void LeaveFree(int pages)
    {
        using var ballast = new FileStream(
            PathTo("ballast"),
            FileMode.Create,
            FileAccess.Write,
            FileShare.None,
            bufferSize: 0
        );
        Assert.Throws<IOException>(() => ballast.Write(new byte[Bytes + 1]));
        ballast.SetLength(Math.Max(0, ballast.Length - ((long)pages * Environment.SystemPageSize)));
    }

    public void Empty() => File.WriteAllText(PathTo("ballast"), "");

    public void Dispose()
    {
        holder.Dispose();
        mountPoint.Dispose();
    }
}

public sealed class SmallDiskFactAttribute : FactAttribute
{
    public SmallDiskFactAttribute() => Skip = SmallDisk.SkipReason;
}

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux's signals.";
}
