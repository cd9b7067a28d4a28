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
    private readonly Option<int?> maxRequests = CommonOptions.Whole(
        "--max-requests",
        "Leave the rest of the history for a later run after about this many requests; 0 fetches none of it.",
        0
    );

    public FetchCommand()
        : base(
            "fetch",
            "Download a hub's current data and rules, and then whatever is still missing of the history."
        ) => AddAll([.. data.All, baseUrl, timeout, retries, maxRequests]);

    public override IReadOnlyList<string> Examples =>
        ["flusion fetch", "flusion fetch --config covid --data covid", "flusion fetch --config influcast --data italy"];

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
                MostRequests = arguments.GetValue(maxRequests),
                Token = GitHubToken.From(Environment.GetEnvironmentVariable, context.Log),
                Clock = context.Clock,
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
