using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.IO.Fetch;
using Flusion.Pipeline.Inputs;

namespace Flusion.Cli.Commands;

internal sealed class FetchCommand : CliCommand
{
    private const string BaseUrlVariable = "FLUSION_BASE_URL";
    private const int LongestTimeoutSeconds = 3600;

    private static readonly FetchOptions Defaults = new();

    private readonly DataOptionGroup data = new();
    private readonly Option<string?> baseUrl = new("--base-url")
    {
        Description =
            $"A mirror to use in place of {Defaults.BaseAddress}; the variable {BaseUrlVariable} sets it too.",
        HelpName = "URL",
    };

    private readonly Option<int> timeout = CommonOptions.Whole(
        "--timeout",
        "Seconds that the server may stay silent.",
        1,
        (int)Defaults.Timeout.TotalSeconds
    );
    private readonly Option<int> retries = CommonOptions.Whole(
        "--retries",
        "Further attempts at a file after a failure.",
        0,
        Defaults.Retries
    );

    public FetchCommand()
        : base(
            "fetch",
            "Download the surveillance history and the hub's current files, or whatever of them is still missing."
        ) => AddAll([.. data.All, baseUrl, timeout, retries]);

    public override IReadOnlyList<string> Examples =>
        ["flusion fetch", "flusion fetch --config influcast --data italy"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var address = arguments.GetValue(baseUrl)
            ?? (Environment.GetEnvironmentVariable(BaseUrlVariable) is { Length: > 0 } set ? set : null);
        var run = data.Read(arguments, context);
        var result = DataFetch.Run(
            run,
            new FetchOptions
            {
                BaseAddress = address is null ? Defaults.BaseAddress : FetchOptions.ParseBaseAddress(address),
                Timeout = TimeSpan.FromSeconds(Math.Min(arguments.GetValue(timeout), LongestTimeoutSeconds)),
                Retries = arguments.GetValue(retries),
            }
        );
        context.Out.WriteLine(
            $"Downloaded {Wording.Count(result.Downloaded, "file")} to {run.Data}; {result.Kept} were up to date.\n"
        );
        context.Out.Print(result.Signals);
        if (result.Advice is { } advice)
        {
            context.Out.WriteLine($"\n{advice}");
        }

        return ExitCode.Done;
    }
}
