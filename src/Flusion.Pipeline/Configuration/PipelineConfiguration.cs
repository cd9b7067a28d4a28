using Flusion.Features;
using Flusion.IO.Text;
using Flusion.Models;
using Flusion.Models.Boosting;
using Flusion.Models.Doubts;

namespace Flusion.Pipeline.Configuration;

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
        var own = ownModels.Select(model =>
            KeyValuePair.Create<string, IModelOptions>(model.Key, new ReadyModel(model.Value))
        );
        var defined = bound.Models.Where(model => !ownModels.ContainsKey(model.Key));
        Options = bound with { Models = new OrderedDictionary<string, IModelOptions>(defined.Concat(own)) };
        references =
        [
            .. binder.References.Where(reference =>
                reference.Owner is not [Models, var owner, ..] || !ownModels.ContainsKey(owner)
            ),
        ];
        NameReferences.Check(
            root,
            [
                .. references.Where(reference =>
                    reference.Section != Models || !ownModels.ContainsKey(reference.Name.Text)
                ),
            ]
        );
        Features = new FeatureCatalog
        {
            Recipes = Options.Signals.ToDictionary(signal => signal.Key, signal => signal.Value.Recipe),
            Transforms = Options.Transforms,
            Sets = Options.Features,
        };
    }

    public PipelineOptions Options { get; }

    public FeatureCatalog Features { get; }

    public DoubtSettings Doubt => Options.Review.ToDoubtSettings();

    public HubCalendar Calendar => Options.Hub.Calendar;

    public static PipelineConfiguration Load(
        string fileOrPreset = Presets.Default,
        ConfigurationOverrides? overrides = null
    ) => Load(new ConfigurationSource(fileOrPreset), overrides);

    public static PipelineConfiguration Load(ConfigurationSource source, ConfigurationOverrides? overrides = null)
    {
        var root = ConfigurationLayers.Resolve(source);
        if (overrides?.Team is { } team)
        {
            root = root.With("team", ConfigurationLayers.Typed("--team", team));
        }

        if (overrides?.Seed is { } seed)
        {
            root = root.With("seed", ConfigurationLayers.Typed("--seed", seed.Text()));
        }

        if (overrides?.Bags is { } bags)
        {
            root = EachModel(root, model =>
                HasKey(model, "bags") ? model.With("bags", ConfigurationLayers.Typed("--bags", bags.Text())) : model
            );
        }

        foreach (var (key, option, value) in overrides?.Hub ?? [])
        {
            root = root.With(
                "hub",
                (root["hub"] as YamlMap ?? new YamlMap(root.Where, [])).With(
                    key,
                    ConfigurationLayers.Typed(option, value)
                )
            );
        }

        root = overrides?.Doubt.ApplyTo(root) ?? root;
        return new PipelineConfiguration(root, overrides?.Models ?? new Dictionary<string, IForecaster>());
    }

    /// <summary>The models that were asked for, or else the one to submit.</summary>
    public IReadOnlyList<string> Choose(IReadOnlyList<string> asked)
    {
        IReadOnlyList<string> chosen = asked.Count > 0 ? [.. asked.Distinct()] : [Options.Submit];
        return chosen.FirstOrDefault(name => !Options.Models.ContainsKey(name)) is { } unknown
            ? throw NameReferences.Undefined(ConfigurationLayers.Typed("--model", unknown), Models, Options.Models.Keys)
            : chosen;
    }

    public IForecaster Member(string name) => new NamedModel(name, SeedNameOf(name), Options.Models[name].Build(this));

    /// <summary>The model whose random draws a model makes: itself, unless it is like another.</summary>
    public string SeedNameOf(string name)
    {
        var entry = (root[Models] as YamlMap)?[name] as YamlMap;
        return (entry?[ConfigurationLayers.SeedOf] as YamlScalar)?.Text ?? name;
    }

    public IForecaster Doubting(IForecaster model) => new DoubtingForecaster(Features, Doubt, model);

    /// <summary>A model and all that it is made of, in the order of the configuration.</summary>
    public IEnumerable<string> ModelsBehind(string model) =>
        Options.Models.Keys.Where(NameReferences.ModelsBehind([model], references).Contains);

    /// <summary>A model if it is boosted, or else its first boosted member; null if it has none.</summary>
    public GbqOptions? FirstBoosted(string model) =>
        ModelsBehind(model).Prepend(model).Select(name => Options.Models[name]).OfType<GbqOptions>().FirstOrDefault();

    /// <summary>The signal being forecast, and those that a model, its members or their features name.</summary>
    public IEnumerable<string> SignalsBehind(string model)
    {
        var models = NameReferences.ModelsBehind([model], references);
        var own = references
            .Where(reference => reference.Owner is [Models, var owner, ..] && models.Contains(owner))
            .ToList();
        var ofFeatures = references.Where(reference =>
            reference.Owner is ["features", var set, ..]
            && own.Exists(use => use.Section == "features" && use.Name.Text == set)
        );
        var named = own.Concat(ofFeatures).Where(reference => reference.Section == "signals");
        var main = Options.MainTarget.Signal;
        var related = models.Any(LearnsFromRelatedSignals) ? Features.RecipeOf(main).RelatedAndBroader : [];
        return named.Select(reference => reference.Name.Text).Concat(related).Prepend(main).Distinct();
    }

    /// <summary>
    /// A configuration file that gives this model's forecasts, without the models and features that it does not use.
    /// </summary>
    public string ResolvedText(string model)
    {
        var ofTargets = references
            .Where(reference => reference is { Section: Models, Owner: ["targets", ..] })
            .Select(reference => reference.Name.Text);
        var models = NameReferences.ModelsBehind(ofTargets.Append(model), references);
        var features = references
            .Where(reference =>
                reference.Section == "features"
                && (reference.Owner is not [Models, var owner, ..] || models.Contains(owner))
            )
            .Select(reference => reference.Name.Text);
        var resolved = root.Without("experiments")
            .Without("curves")
            .Without("lab")
            .With("submit", ConfigurationLayers.Typed("--model", model));
        return YamlWriter.ToText(Keep(Keep(resolved, Models, models), "features", features.ToHashSet()));
    }

    private bool LearnsFromRelatedSignals(string model) =>
        (root[Models] as YamlMap)?[model] is YamlMap keys && keys["related"] is YamlScalar { Text: "true" };

    private static YamlMap Keep(YamlMap root, string section, IReadOnlySet<string> names) =>
        root[section] is YamlMap map
            ? root.With(section, map with { Entries = [.. map.Entries.Where(entry => names.Contains(entry.Key.Text))] })
            : root;

    private static bool HasKey(YamlMap model, string key) =>
        model[OptionTypes.TypeKey] is YamlScalar name
        && OptionTypes.Choices(typeof(IModelOptions)).TryGetValue(name.Text, out var type)
        && OptionKey.Written(type).Any(written => written.Name == key);

    private static YamlMap EachModel(YamlMap root, Func<YamlMap, YamlMap> change)
    {
        YamlEntry Changed(YamlEntry entry) =>
            entry.Value is YamlMap model ? entry with { Value = change(model) } : entry;

        return root[Models] is YamlMap models
            ? root.With(Models, models with { Entries = [.. models.Entries.Select(Changed)] })
            : root;
    }

    private sealed record ReadyModel(IForecaster Model) : IModelOptions
    {
        public IForecaster Build(IModelCatalog catalog) => Model;
    }
}
