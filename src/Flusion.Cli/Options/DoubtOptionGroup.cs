using System.CommandLine;
using Flusion.Pipeline.Configuration;

namespace Flusion.Cli.Options;

/// <summary>The options that overrule the model's doubts about reported values.</summary>
internal sealed class DoubtOptionGroup
{
    // A name may hold a comma, so several places take the option several times.
    private readonly Option<string[]> trusted = new("--trust")
    {
        Description = "A place whose values are used as reported, however implausible. May be repeated.",
        HelpName = "PLACE",
    };
    private readonly Option<bool> off = new("--no-doubt")
    {
        Description = "Use every value as reported, however implausible.",
    };

    public IEnumerable<Option> All => [trusted, off];

    public DoubtOverrides Read(ParseResult arguments) =>
        new() { Trusted = arguments.GetValue(trusted) ?? [], IsOff = arguments.GetValue(off) };
}
