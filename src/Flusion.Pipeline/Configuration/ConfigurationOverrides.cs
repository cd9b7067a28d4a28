using Flusion.IO.Text;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>What the command line may set in place of the configuration.</summary>
internal sealed record ConfigurationOverrides
{
    public string? Team { get; init; }

    public int? Seed { get; init; }

    /// <summary>For every model that has bags.</summary>
    public int? Bags { get; init; }

    /// <summary>Keys of the section <c>hub:</c>, with the option that sets each.</summary>
    public IReadOnlyList<(string Key, string Option, string Value)> Hub { get; init; } = [];

    public DoubtOverrides Doubt { get; init; } = new();

    /// <summary>A program's own models, which the configuration may name as it does those that it defines.</summary>
    public IReadOnlyDictionary<string, IForecaster> Models { get; init; } = new Dictionary<string, IForecaster>();

    /// <summary>
    /// The configuration with these values in it, so that they are checked and recorded like the rest.
    /// </summary>
    public YamlMap ApplyTo(YamlMap root)
    {
        if (Team is { } team)
        {
            root = root.With("team", ConfigurationLayers.Typed("--team", team));
        }

        if (Seed is { } seed)
        {
            root = root.With("seed", ConfigurationLayers.Typed("--seed", seed.Text()));
        }

        if (Bags is { } bags)
        {
            var typed = ConfigurationLayers.Typed("--bags", bags.Text());
            root = ConfigurationLayers.ChangeEachModel(root, model =>
                HasBags(model) ? model.With("bags", typed) : model
            );
        }

        foreach (var (key, option, value) in Hub)
        {
            var hub = root["hub"] as YamlMap ?? new YamlMap(root.Where, []);
            root = root.With("hub", hub.With(key, ConfigurationLayers.Typed(option, value)));
        }

        return Doubt.ApplyTo(root);
    }

    private static bool HasBags(YamlMap model) =>
        model[OptionTypes.TypeKey] is YamlScalar name
        && OptionTypes.Choices(typeof(IModelOptions)).TryGetValue(name.Text, out var type)
        && OptionKey.Written(type).Any(written => written.Name == "bags");
}
