using System.Diagnostics;

namespace Flusion.Benchmarks;

internal sealed class AppBenchmark : IBenchmark
{
    private const int Rounds = 5;

    public string Name => "app";

    public string Description =>
        "The app's CPU from drop to report, against the command's. Takes the program of a download.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        if (arguments is not [var program])
        {
            throw new InputException("This benchmark needs one argument.", "Give the path of a download's flusion.");
        }

        var workbook = ReferenceData.PathTo("own-tables/as-they-come/counties-wide.xlsx");
        List<(double Command, double Start, double Work)> rounds = [];
        for (var round = 0; round < Rounds; round++)
        {
            using var folder = new ScratchFolder();
            var command = Cost.OfProcess("env", "PATH=", program, "forecast", workbook, "--out", folder.PathTo("out"));
            var (start, work) = OfApp(program, workbook, folder).GetAwaiter().GetResult();
            rounds.Add((command.CpuSeconds, start, work));
            output.WriteLine(
                $"command {command.CpuSeconds:F2} s; app {start:F2} s to its first page, then {work:F2} s"
            );
        }

        output.WriteLine(
            $"median ratio from drop to report: {Median(rounds.Select(each => each.Work / each.Command)):F2}; "
                + $"with the app's start: {Median(rounds.Select(each => (each.Start + each.Work) / each.Command)):F2}"
        );
    }

    private static double Median(IEnumerable<double> ratios) => ratios.Order().ElementAt(Rounds / 2);

    /// <summary>Asks what a browser would, and gives the server's CPU seconds before and after the drop.</summary>
    private static async Task<(double Start, double Work)> OfApp(string program, string workbook, ScratchFolder folder)
    {
        string[] arguments = ["app", "--no-browser", "--home", folder.PathTo("home")];
        using var app = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["PATH"] = "" },
            }
        )!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            var address = new Uri((await app.StandardOutput.ReadLineAsync())!);
            Uri To(string path) => new(address, path + address.Query);
            await client.GetStringAsync(address);
            await client.GetStringAsync(To("/assets/app.css"));
            var start = app.TotalProcessorTime;

            using var form = new MultipartFormDataContent();
            form.Add(new ByteArrayContent(await File.ReadAllBytesAsync(workbook)), "file", Path.GetFileName(workbook));
            var table = (await client.PostAsync(To("/tables"), form)).RequestMessage!.RequestUri!.AbsolutePath;
            await Finish(client, To($"{table}/progress"), To(table));
            await client.PostAsync(To($"{table}/forecast"), null);
            await Finish(client, To($"{table}/progress"), To($"{table}/forecast"));
            await client.GetByteArrayAsync(To($"{table}/show/report.html"));

            app.Refresh();
            return (start.TotalSeconds, (app.TotalProcessorTime - start).TotalSeconds);
        }
        finally
        {
            app.Kill();
            await app.WaitForExitAsync();
        }
    }

    /// <summary>The server holds each question about its progress for a while, so this loop needs no pause.</summary>
    private static async Task Finish(HttpClient client, Uri progress, Uri page)
    {
        var isOver = false;
        while (!isOver)
        {
            isOver = (await client.GetStringAsync(progress)).Contains("\"isOver\":true", StringComparison.Ordinal);
        }

        await client.GetStringAsync(page);
    }
}
