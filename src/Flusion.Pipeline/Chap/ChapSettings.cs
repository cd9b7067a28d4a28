using System.Globalization;
using Flusion.IO.Text;

namespace Flusion.Pipeline.Chap;

/// <summary>What a user has chosen in CHAP. The options are those that clients/chap/MLproject declares.</summary>
internal sealed record ChapSettings
{
    private const string SamplesKey = "samples";
    private const string UseCovariatesKey = "use_covariates";

    public int Samples { get; init; } = 100;

    public bool UsesCovariates { get; init; } = true;

    /// <summary>If none is named, all in the file are tried.</summary>
    public IReadOnlyList<string> Covariates { get; init; } = [];

    /// <summary>Reads CHAP's configuration of a model. Keys that are meant for CHAP itself are passed over.</summary>
    public static ChapSettings Read(string? path)
    {
        var settings = new ChapSettings();
        if (path is null || YamlFile.Read(path) is not YamlMap file)
        {
            return settings;
        }

        if (file["additional_continuous_covariates"] is YamlList covariates)
        {
            settings = settings with { Covariates = [.. covariates.Items.Select(TextOf)] };
        }

        foreach (var (key, value) in (file["user_option_values"] as YamlMap)?.Entries ?? [])
        {
            settings = key.Text switch
            {
                SamplesKey => settings with { Samples = CountOf(value) },
                UseCovariatesKey => settings with { UsesCovariates = FlagOf(value) },
                _ => throw new InputException(
                    key.Where,
                    $"Flusion has no option \"{key.Text}\".",
                    $"Its options are {SamplesKey} and {UseCovariatesKey}."
                ),
            };
        }

        return settings;
    }

    private static string TextOf(YamlValue value) => (value as YamlScalar)?.Text ?? "";

    private static int CountOf(YamlValue value) =>
        int.TryParse(TextOf(value), CultureInfo.InvariantCulture, out var count) && count > 0
            ? count
            : throw new InputException(
                value.Where,
                $"\"{TextOf(value)}\" is not a number of samples.",
                "Give a whole number, such as 100."
            );

    private static bool FlagOf(YamlValue value) =>
        bool.TryParse(TextOf(value), out var flag)
            ? flag
            : throw new InputException(
                value.Where,
                $"{UseCovariatesKey} is \"{TextOf(value)}\".",
                "Give true or false."
            );
}
