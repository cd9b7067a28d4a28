using System.CommandLine;
using Flusion.Evaluation;

namespace Flusion.Cli.Options;

/// <summary>Options that several commands have, each with its own purpose for them.</summary>
internal static class StudyOptions
{
    public static Option<int> Seed(string description, int fallback = 1) =>
        CommonOptions.Whole("--seed", description, least: 0, fallback);

    /// <summary>A seed that is null if left out, so that the configuration's applies.</summary>
    public static Option<int?> SeedOverride(string description) => CommonOptions.Whole("--seed", description, least: 0);

    /// <param name="scores">What is on the scale, such as "the WIS".</param>
    public static Option<ScoreScale> Scale(string scores) =>
        Choices.Option<ScoreScale>("--scale", $"The scale of {scores}; natural if left out.");

    public static Option<string> From() => RunOptionGroup.RoundName("--from", "The first round", required: false);

    public static Option<string> To() => RunOptionGroup.RoundName("--to", "The last round", required: false);

    public static Option<string[]> Locations() => CommonOptions.List("--locations", "Only these places.", "L");

    public static Option<string[]> ExcludeLocations() =>
        CommonOptions.List("--exclude-locations", "Leave out these places.", "L");

    /// <summary>The value of a whole-number option that has an upper limit.</summary>
    /// <exception cref="InputException">It is above the limit.</exception>
    public static int AtMost(this ParseResult arguments, Option<int> option, int most, string wayOut)
    {
        var value = arguments.GetValue(option);
        if (value > most)
        {
            throw new InputException($"{option.Name} is above {most.Text()}.", wayOut);
        }

        return value;
    }
}
