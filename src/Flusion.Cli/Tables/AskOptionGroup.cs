using System.CommandLine;
using Flusion.Cli.Options;

namespace Flusion.Cli.Tables;

/// <summary>The options that ask questions of a table's forecast.</summary>
internal sealed class AskOptionGroup
{
    private readonly Option<bool> total = new("--total") { Description = "Add the sum over a table's series." };

    private readonly Option<string[]> thresholds = new("--threshold")
    {
        Description =
            "Give the chance of passing a number, a column of limits, the usual limit for the time of year, or the "
            + "levels of the Moving Epidemic Method. May be repeated.",
        HelpName = "NUMBER|COLUMN|usual|mem",
    };

    private readonly Option<ChannelMethod> channel = Choices.Option<ChannelMethod>(
        "--channel",
        "The usual limit: the mean + 2 standard deviations, the upper quartile, or the geometric mean's upper bound."
    );

    private readonly Option<bool> peak = new("--peak")
    {
        Description = "Give the date and height of the peak of the present season or wave.",
    };

    private readonly Option<int?> samples = new("--samples")
    {
        Description = "Write this many draws, which are joint over a table's steps and series.",
        HelpName = "N",
    };

    public IEnumerable<Option> Options => [total, thresholds, channel, peak, samples];

    public Questions Read(ParseResult arguments) =>
        new()
        {
            Total = arguments.GetValue(total),
            Thresholds = arguments.GetValue(thresholds) ?? [],
            Channel = arguments.GetValue(channel),
            Peak = arguments.GetValue(peak),
            Samples = arguments.GetValue(samples),
        };
}
