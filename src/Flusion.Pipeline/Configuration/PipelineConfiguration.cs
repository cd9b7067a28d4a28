using Flusion.Features;
using Flusion.IO.Text;
using Flusion.Models;
using Flusion.Models.Boosting;
using Flusion.Models.Doubts;
using Flusion.Models.Revisions;

namespace Flusion.Pipeline.Configuration;

/// <summary>A configuration that has been resolved and checked as a whole, before any data are read.</summary>
internal sealed class PipelineConfiguration : IModelCatalog
{
    /// <summary>The name by which a configuration refers to the values of a user's table.</summary>
    public const string TableSignal = "table";

    private const string Models = ConfigurationLayers.Models;
    private const string FeatureSets = "features";

    private readonly YamlMap root;
    private readonly IReadOnlyList<OptionReference> references;

    private PipelineConfiguration(YamlMap root, IReadOnlyDictionary<string, IForecaster> ownModels)
    {
        this.root = root;
        var binder = new OptionBinder();
        var bound = binder.Bind<PipelineOptions>(
            ConfigurationLayers.ChangeEachModel(root, model => model.Without(ConfigurationLayers.SeedOf))
        );
        Options = bound with { Models = WithOwnModels(bound.Models, ownModels) };

        // A program's own model replaces the entry of that name, and need not have one.
        bool IsOwn(string? model) => model is not null && ownModels.ContainsKey(model);
        references = [.. binder.References.Where(reference => !IsOwn(reference.OwnerIn(Models)))];
        var toBeDefined = references.Where(reference =>
            reference.Section == Models ? !IsOwn(reference.Name.Text) : !IsTableSignal(reference)
        );
        NameReferences.Check(root, [.. toBeDefined]);

        Features = new FeatureCatalog
        {
            Recipes = Options.Signals.ToDictionary(signal => signal.Key, signal => signal.Value.Recipe),
            Transforms = Options.Transforms,
            Sets = Options.Features,
        };
    }

    public PipelineOptions Options { get; private set; }

    public FeatureCatalog Features { get; }

    public DoubtSettings Doubt => Options.Review.ToDoubtSettings();

    public HubCalendar Calendar => Options.Hub.Calendar;

    public static PipelineConfiguration Load(
        string fileOrPreset = Presets.Default,
        ConfigurationOverrides? overrides = null
    ) => Load(new ConfigurationSource(fileOrPreset), overrides);

    public static PipelineConfiguration Load(ConfigurationSource source, ConfigurationOverrides? overrides = null)
    {
        overrides ??= new ConfigurationOverrides();
        var root = overrides.ApplyTo(ConfigurationLayers.Resolve(source));
        return new PipelineConfiguration(root, overrides.Models);
    }

    /// <summary>The same configuration with settings that a program has derived from its own.</summary>
    public PipelineConfiguration With(PipelineOptions options)
    {
        var copy = (PipelineConfiguration)MemberwiseClone();
        copy.Options = options;
        return copy;
    }

    /// <summary>The models that were asked for, or else the one to submit.</summary>
    public IReadOnlyList<string> Choose(IReadOnlyList<string> asked)
    {
        IReadOnlyList<string> chosen = asked.Count > 0 ? [.. asked.Distinct()] : [Options.Submit];
        if (chosen.FirstOrDefault(name => !Options.Models.ContainsKey(name)) is { } unknown)
        {
            throw NameReferences.Undefined(ConfigurationLayers.Typed("--model", unknown), Models, Options.Models.Keys);
        }

        return chosen;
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

    /// <summary>Whether a model, or one that it is made of, corrects the newest values.</summary>
    public bool HasNowcast(string model) => ModelsBehind(model).Any(name => Options.Models[name] is NowcastOptions);

    /// <summary>A model if it is boosted, or else its first boosted member; null if it has none.</summary>
    public GbqOptions? FirstBoosted(string model) =>
        ModelsBehind(model).Prepend(model).Select(name => Options.Models[name]).OfType<GbqOptions>().FirstOrDefault();

    /// <summary>The signal being forecast, and those that a model, its members or their features name.</summary>
    public IEnumerable<string> SignalsBehind(string model)
    {
        var models = NameReferences.ModelsBehind([model], references);
        var featureSets = NamedBy(Models, models, FeatureSets).ToHashSet();
        var named = NamedBy(Models, models, "signals").Concat(NamedBy(FeatureSets, featureSets, "signals"));
        var main = Options.MainTarget.Signal;
        var related = models.Any(LearnsFromRelatedSignals) ? Features.RecipeOf(main).RelatedAndBroader : [];
        return named.Concat(related).Prepend(main).Distinct();
    }

    /// <summary>
    /// A configuration file that gives this model's forecasts, without the models and features that it does not use.
    /// </summary>
    public string ResolvedText(string model) => ResolvedText([model], changes: null);

    /// <summary>The same for several models, of which the first is submitted, and with some sections changed.</summary>
    public string ResolvedText(IReadOnlyList<string> chosen, YamlMap? changes)
    {
        var ofTargets = NamedBy("targets", Options.Targets.Keys.ToHashSet(), Models);
        var models = NameReferences.ModelsBehind(ofTargets.Concat(chosen), references);
        var featureSets = NamedBy(Models, models, FeatureSets).ToHashSet();

        var resolved = root.Without("experiments").Without("curves").Without("lab");
        resolved = resolved.With("submit", ConfigurationLayers.Typed("--model", chosen[0]));
        resolved = Keep(resolved, Models, models);
        resolved = Keep(resolved, FeatureSets, featureSets);
        return YamlWriter.ToText(changes is null ? resolved : (YamlMap)ConfigurationLayers.Merge(resolved, changes));
    }

    /// <summary>The entries of one section that some entries of another refer to.</summary>
    private IEnumerable<string> NamedBy(string ownerSection, IReadOnlySet<string> owners, string section) =>
        references
            .Where(reference => reference.Section == section && owners.Contains(reference.OwnerIn(ownerSection) ?? ""))
            .Select(reference => reference.Name.Text);

    private bool LearnsFromRelatedSignals(string model) =>
        (root[Models] as YamlMap)?[model] is YamlMap keys && keys["related"] is YamlScalar { Text: "true" };

    private static bool IsTableSignal(OptionReference reference) =>
        reference is { Section: "signals", Name.Text: TableSignal };

    private static YamlMap Keep(YamlMap root, string section, IReadOnlySet<string> names) =>
        root[section] is YamlMap map
            ? root.With(section, map with { Entries = [.. map.Entries.Where(entry => names.Contains(entry.Key.Text))] })
            : root;

    private static OrderedDictionary<string, IModelOptions> WithOwnModels(
        IReadOnlyDictionary<string, IModelOptions> defined,
        IReadOnlyDictionary<string, IForecaster> own
    )
    {
        var models = new OrderedDictionary<string, IModelOptions>(defined);
        foreach (var (name, model) in own)
        {
            models.Remove(name);
            models.Add(name, new ReadyModel(model));
        }

        return models;
    }

    private sealed record ReadyModel(IForecaster Model) : IModelOptions
    {
        public IForecaster Build(IModelCatalog catalog) => Model;
    }
}
