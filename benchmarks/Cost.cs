using System.Diagnostics;
using System.Globalization;

namespace Flusion.Benchmarks;

/// <summary>What a piece of work took. A process is measured by GNU time, start-up included.</summary>
internal sealed record Cost(double WallSeconds, double CpuSeconds, double PeakMegabytes)
{
    private const string GnuTime = "/usr/bin/time";

    public static string FlusionAssembly { get; } = FlusionPath;

    public static string FlusionPath => Path.Combine(AppContext.BaseDirectory, "flusion.dll");

    /// <summary>Measures work in this process, whose peak memory includes all that ran before.</summary>
    public static Cost Of(Action work)
    {
        var cpu = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        work();
        using var process = Process.GetCurrentProcess();
        return new Cost(
            clock.Elapsed.TotalSeconds,
            (Environment.CpuUsage.TotalTime - cpu).TotalSeconds,
            process.PeakWorkingSet64 / 1e6
        );
    }

    public static Cost OfFlusion(params IEnumerable<string> arguments) =>
        OfProcess("dotnet", [FlusionAssembly, .. arguments]);

    public static Cost OfProcess(string program, params IEnumerable<string> arguments)
    {
        if (!File.Exists(GnuTime))
        {
            throw new UnavailableException(
                $"{GnuTime} is missing.",
                "Install GNU time; on Debian, the package \"time\"."
            );
        }

        var start = new ProcessStartInfo(GnuTime, ["-f", "\n%e %U %S %M", program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)
            ?? throw new UnavailableException($"{program} did not start.", "Check that it is installed.");
        process.BeginOutputReadLine();
        var messages = process.StandardError.ReadToEnd().TrimEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new UnavailableException($"{program} failed:", messages);
        }

        var figures = Array.ConvertAll(messages.Split('\n')[^1].Split(' '), figure =>
            double.Parse(figure, CultureInfo.InvariantCulture)
        );
        return new Cost(figures[0], figures[1] + figures[2], figures[3] * 1024 / 1e6);
    }

    public override string ToString() => $"{WallSeconds:F2} s wall, {CpuSeconds:F2} s CPU, {PeakMegabytes:F0} MB";
}
