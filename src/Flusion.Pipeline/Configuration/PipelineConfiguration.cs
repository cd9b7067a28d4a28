using Flusion.Features;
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

    /// <summary>A program's own models, which the configuration may name as it does those that it defines.</summary>
    public IReadOnlyDictionary<string, IForecaster> Models { get; init; } = new Dictionary<string, IForecaster>();
}

/// <summary>A configuration that has been resolved and checked as a whole, before any data are read.</summary>
internal sealed class PipelineConfiguration : IModelCatalog
{
    private const string Models = ConfigurationLayers.Models;

    private readonly YamlMap root;
    private readonly IReadOnlyList<OptionReference> references;

    private PipelineConfiguration(YamlMap root, IReadOnlyDictionary<string, IForecaster> ownModels)
    {
        this.root = root;
        var binder = new OptionBinder();
        var bound = binder.Bind<PipelineOptions>(EachModel(root, model => model.Without(ConfigurationLayers.SeedOf)));
        var own = ownModels.Select(model => KeyValuePair.Create<string, IModelOptions>(model.Key, new ReadyModel(model.Value)));
        Options = bound with { Models = new OrderedDictionary<string, IModelOptions>(bound.Models.Where(model => !ownModels.ContainsKey(model.Key)).Concat(own)) };
        references = [.. binder.References.Where(reference => reference.Owner is not [Models, var owner, ..] || !ownModels.ContainsKey(owner))];
        Names.Check(root, [.. references.Where(reference => reference.Section != Models || !ownModels.ContainsKey(reference.Name.Text))]);
        Features = new FeatureCatalog
        {
            Recipes = Options.Signals.ToDictionary(signal => signal.Key, signal => signal.Value.Recipe),
            Transforms = Options.Transforms,
            Sets = Options.Features,
        };
    }

    public PipelineOptions Options { get; }

    public FeatureCatalog Features { get; }

    public HubCalendar Calendar => Options.Hub.Calendar;

    public static PipelineConfiguration Load(string fileOrPreset = Presets.Default, ConfigurationOverrides? overrides = null)
    {
        var root = ConfigurationLayers.Resolve(fileOrPreset);
        if (overrides?.Team is { } team)
        {
            root = root.With("team", Typed("--team", team));
        }

        if (overrides?.Seed is { } seed)
        {
            root = root.With("seed", Typed("--seed", seed.Text()));
        }

        if (overrides?.Bags is { } bags)
        {
            root = EachModel(root, model => HasKey(model, "bags") ? model.With("bags", Typed("--bags", bags.Text())) : model);
        }

        foreach (var (key, option, value) in overrides?.Hub ?? [])
        {
            root = root.With("hub", (root["hub"] as YamlMap ?? new YamlMap(root.Where, [])).With(key, Typed(option, value)));
        }

        return new PipelineConfiguration(root, overrides?.Models ?? new Dictionary<string, IForecaster>());
    }

    /// <summary>The models that were asked for, or else the one to submit.</summary>
    public IReadOnlyList<string> Choose(IReadOnlyList<string> asked)
    {
        IReadOnlyList<string> chosen = asked.Count > 0 ? [.. asked.Distinct()] : [Options.Submit];
        return chosen.FirstOrDefault(name => !Options.Models.ContainsKey(name)) is { } unknown
            ? throw Names.Undefined(Typed("--model", unknown), Models, Options.Models.Keys)
            : chosen;
    }

    public IForecaster Member(string name) => new NamedModel(
        name,
        (((root[Models] as YamlMap)?[name] as YamlMap)?[ConfigurationLayers.SeedOf] as YamlScalar)?.Text ?? name,
        Options.Models[name].Build(this));

    /// <summary>A model and all that it is made of, in the order of the configuration.</summary>
    public IEnumerable<string> ModelsBehind(string model) => Options.Models.Keys.Where(Names.ModelsBehind([model], references).Contains);

    /// <summary>The signal being forecast, and those that a model, its members or their features name.</summary>
    public IEnumerable<string> SignalsBehind(string model)
    {
        var models = Names.ModelsBehind([model], references);
        var own = references.Where(reference => reference.Owner is [Models, var owner, ..] && models.Contains(owner)).ToList();
        var ofFeatures = references.Where(reference =>
            reference.Owner is ["features", var set, ..] && own.Exists(use => use.Section == "features" && use.Name.Text == set));
        return own.Concat(ofFeatures).Where(reference => reference.Section == "signals").Select(reference => reference.Name.Text)
            .Prepend(Options.MainTarget.Signal).Distinct();
    }

    /// <summary>A configuration file that gives this model's forecasts, without the models and features that it does not use.</summary>
    public string ResolvedText(string model)
    {
        var ofTargets = references.Where(reference => reference is { Section: Models, Owner: ["targets", ..] }).Select(reference => reference.Name.Text);
        var models = Names.ModelsBehind(ofTargets.Append(model), references);
        var features = references
            .Where(reference => reference.Section == "features" && (reference.Owner is not [Models, var owner, ..] || models.Contains(owner)))
            .Select(reference => reference.Name.Text);
        var resolved = root.Without("experiments").Without("curves").With("submit", Typed("--model", model));
        return YamlWriter.ToText(Keep(Keep(resolved, Models, models), "features", features.ToHashSet()));
    }

    private static YamlMap Keep(YamlMap root, string section, IReadOnlySet<string> names) => root[section] is YamlMap map
        ? root.With(section, map with { Entries = [.. map.Entries.Where(entry => names.Contains(entry.Key.Text))] })
        : root;

    private static YamlScalar Typed(string option, string text) => new(new SourceLine(option), text, IsPlain: false);

    private static bool HasKey(YamlMap model, string key) =>
        model[OptionTypes.TypeKey] is YamlScalar name
        && OptionTypes.Choices(typeof(IModelOptions)).TryGetValue(name.Text, out var type)
        && OptionKey.Written(type).Any(written => written.Name == key);

    private static YamlMap EachModel(YamlMap root, Func<YamlMap, YamlMap> change) => root[Models] is YamlMap models
        ? root.With(Models, models with { Entries = [.. models.Entries.Select(entry => entry.Value is YamlMap model ? entry with { Value = change(model) } : entry)] })
        : root;

    private sealed record ReadyModel(IForecaster Model) : IModelOptions
    {
        public IForecaster Build(IModelCatalog catalog) => Model;
    }
}
