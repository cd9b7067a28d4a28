using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Flusion.App;
using Flusion.Cli.Options;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Commands;

internal sealed class AppCommand : CliCommand
{
    private readonly Argument<string?> table = new("TABLE")
    {
        Description = "A file, or a folder of exports, to save as a table and open first.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<int?> port = CommonOptions.Whole(
        "--port",
        "The port to listen on, at this machine's loopback address; any free one if left out.",
        least: 0
    );
    private readonly Option<bool> noBrowser = new("--no-browser")
    {
        Description = "Only print the address, and do not open it.",
    };
    private readonly Option<string> home = CommonOptions.Path(
        "--home",
        "The folder for your saved tables; Flusion in your local application data if left out.",
        "DIR"
    );
    private readonly Option<string> language = CommonOptions.Language();

    public AppCommand()
        : base("app", "Open a page in your browser to drop a table on. The data stay on this machine.")
    {
        language.Description = "The language of the pages; the browser's if left out.";
        language.DefaultValueFactory = null;
        port.Validators.Add(result =>
        {
            if (
                result.Tokens is [var given]
                && int.TryParse(given.Value, out var number)
                && number > IPEndPoint.MaxPort
            )
            {
                result.AddError($"--port must be at most {IPEndPoint.MaxPort}.");
            }
        });
        AddAll([table, port, noBrowser, home, language]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion app", "flusion app cases.xlsx --language es", "flusion app --port 8080 --no-browser"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = new AppOptions
        {
            Table = arguments.GetValue(table),
            Port = arguments.GetValue(port) ?? 0,
            Home = arguments.GetValue(home),
            Language = arguments.GetValue(language),
            Run = new RunOptions { Log = context.Log, Clock = context.Clock },
        };
        context.Log.Writer = MessageWriter.For(options.Language ?? Language.English.Code);
        var app = LocalApp.Start(options).GetAwaiter().GetResult();
        try
        {
            context.Out.WriteLine(app.Address);
            context.Out.Flush();
            context.Log.Note(new Message("app-running"));
            if (!arguments.GetValue(noBrowser))
            {
                OpenBrowser(app.OneTimeAddress, context.Log);
            }

            Task.WaitAny(app.Quit, Task.Delay(Timeout.Infinite, context.Cancellation));
            return ExitCode.Done;
        }
        finally
        {
            app.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    private static void OpenBrowser(string address, IRunLog log)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            log.Warn(new Message("app-no-browser"));
        }
    }
}
