using Flusion.IO.Text;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>Lays a configuration over the one that it extends, and each model over the one that it is like.</summary>
internal static class ConfigurationLayers
{
    public const string Extends = "extends";
    public const string Replaces = "replaces";
    public const string Like = "like";
    public const string SeedOf = "seed_of";
    public const string Models = "models";

    private const int MostLayers = 16;

    /// <summary>One map that stands on its own: it has no <c>extends</c>, <c>replaces</c> or <c>like</c>.</summary>
    public static YamlMap Resolve(ConfigurationSource source)
    {
        var root = source.Text is null
            ? Load(Typed("--config", source.Name), folder: "", MostLayers)
            : LayOverParent(YamlFile.Parse(source.Text, source.Name), ownFolder: "", MostLayers);
        if (root[Models] is not YamlMap models)
        {
            return root;
        }

        var expanded = models.Entries.Select(model => model with { Value = Expand(model, models, []) });
        return root.With(Models, models with { Entries = [.. expanded] });
    }

    /// <summary>The configuration with a change made to each of its models.</summary>
    public static YamlMap ChangeEachModel(YamlMap root, Func<YamlMap, YamlMap> change)
    {
        if (root[Models] is not YamlMap models)
        {
            return root;
        }

        var changed = models.Entries.Select(entry =>
            entry.Value is YamlMap model ? entry with { Value = change(model) } : entry
        );
        return root.With(Models, models with { Entries = [.. changed] });
    }

    /// <summary>A value that comes from an option, which messages then name in place of a file and a line.</summary>
    public static YamlScalar Typed(string option, string text) => new(new SourceLine(option), text, IsPlain: false);

    /// <summary>
    /// Maps are merged key by key, and null removes a key. Lists, values and a map of another type replace what was
    /// there.
    /// </summary>
    public static YamlValue Merge(YamlValue? below, YamlValue above)
    {
        if (below is not YamlMap merged || above is not YamlMap map || map[Like] is not null)
        {
            return above;
        }

        var oldType = (merged[OptionTypes.TypeKey] as YamlScalar)?.Text;
        if (map[OptionTypes.TypeKey] is YamlScalar newType && newType.Text != oldType)
        {
            return WithRequiredKeys(map, newType.Text, merged);
        }

        foreach (var entry in map.Entries)
        {
            var key = entry.Key.Text;
            if (merged[key] is not { } old)
            {
                merged = merged with { Entries = [.. merged.Entries, entry] };
            }
            else if (entry.Value.IsNull)
            {
                merged = merged.Without(key);
            }
            else
            {
                merged = merged.With(key, Merge(old, entry.Value));
            }
        }

        return merged with
        {
            Where = map.Where,
        };
    }

    /// <summary>
    /// A model of another type keeps those of the old keys that it cannot do without, such as members.
    /// </summary>
    private static YamlMap WithRequiredKeys(YamlMap model, string typeName, YamlMap old)
    {
        if (!OptionTypes.Choices(typeof(IModelOptions)).TryGetValue(typeName, out var type))
        {
            return model;
        }

        foreach (var key in OptionKey.Written(type).Where(key => key.IsRequired && model[key.Name] is null))
        {
            if (old[key.Name] is { } inherited)
            {
                model = model.With(key.Name, inherited);
            }
        }

        return model;
    }

    private static YamlMap Load(YamlScalar name, string folder, int layersLeft)
    {
        if (layersLeft == 0)
        {
            throw new InputException(
                name.Where,
                $"configurations extend each other in a circle, through \"{name.Text}\".",
                "Let one of them extend a preset."
            );
        }

        var (content, ownFolder) = Presets.Find(name, folder);
        return LayOverParent(content, ownFolder, layersLeft);
    }

    private static YamlMap LayOverParent(YamlValue content, string ownFolder, int layersLeft)
    {
        if ((content.IsNull ? new YamlMap(content.Where, []) : content) is not YamlMap map)
        {
            throw new InputException(
                content.Where,
                "this is not a configuration.",
                "It is made of keys with values, such as \"team: MyTeam\"."
            );
        }

        // A file without models could forecast nothing, so it is taken as changes to the default.
        var parent = map[Extends]
            ?? (map[Models] is null ? new YamlScalar(map.Where, Presets.Default, IsPlain: true) : null);
        if (parent is null)
        {
            return map;
        }

        var below = Load(NameIn(parent, Extends), ownFolder, layersLeft - 1);
        if (map[Replaces] is { } replaces)
        {
            var sections = replaces is YamlList list ? list.Items : [replaces];
            below = sections.Aggregate(below, WithoutSection);
        }

        return (YamlMap)Merge(below, map.Without(Extends).Without(Replaces));
    }

    private static YamlMap WithoutSection(YamlMap root, YamlValue section)
    {
        var name = NameIn(section, Replaces);
        var known = OptionKey.Written(typeof(PipelineOptions)).Select(key => key.Name).ToList();
        if (!known.Contains(name.Text))
        {
            throw new InputException(
                name.Where,
                $"\"{name.Text}\" is not a section.",
                $"Did you mean \"{Wording.Nearest(name.Text, known)}\"?"
            );
        }

        return root.Without(name.Text);
    }

    private static YamlValue Expand(YamlEntry model, YamlMap models, IReadOnlyList<string> descendants)
    {
        if (model.Value is not YamlMap map || map[Like] is not { } like)
        {
            return model.Value;
        }

        var name = NameIn(like, Like);
        if (name.Text == model.Key.Text || descendants.Contains(name.Text) || descendants.Count > MostLayers)
        {
            throw new InputException(
                name.Where,
                $"\"{model.Key.Text}\" ends up like itself, through \"{name.Text}\".",
                "Give one of the models a type instead."
            );
        }

        var parent = models.Entries.FirstOrDefault(entry => entry.Key.Text == name.Text && !entry.Value.IsNull)
            ?? throw NameReferences.Undefined(name, Models, models.Entries.Select(entry => entry.Key.Text));
        var inherited = Expand(parent, models, [.. descendants, model.Key.Text]);
        var below = inherited as YamlMap ?? new YamlMap(inherited.Where, []).With(OptionTypes.TypeKey, inherited);

        // With the same random draws, the two differ only by what was changed.
        return Merge(below.With(SeedOf, below[SeedOf] ?? name), map.Without(Like));
    }

    private static YamlScalar NameIn(YamlValue value, string key) =>
        value as YamlScalar
        ?? throw new InputException(value.Where, $"\"{key}\" takes a name.", $"Write it as \"{key}: name\".");
}
