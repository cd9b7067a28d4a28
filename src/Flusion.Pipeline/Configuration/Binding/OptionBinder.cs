using System.Collections;
using Flusion.IO.Text;

namespace Flusion.Pipeline.Configuration;

/// <summary>A name in the configuration that must be defined in a top-level section.</summary>
/// <param name="Section">The section, such as <c>models</c>.</param>
/// <param name="Name">The name, with its line.</param>
/// <param name="Owner">The keys that lead to it, such as <c>models</c>, <c>flusion</c>, <c>members</c>.</param>
internal sealed record OptionReference(string Section, YamlScalar Name, IReadOnlyList<string> Owner)
{
    /// <summary>The name of the entry that makes the reference; null if that is not in this section.</summary>
    public string? OwnerIn(string section) => Owner is [var first, var entry, ..] && first == section ? entry : null;
}

/// <summary>Fills options records from YAML. Every fault is reported with its file and line.</summary>
internal sealed class OptionBinder
{
    private readonly List<OptionReference> references = [];
    private readonly List<string> path = [];

    public IReadOnlyList<OptionReference> References => references;

    public T Bind<T>(YamlValue value) => (T)Bind(value, typeof(T), key: null, initial: null);

    private string Here => path.Count == 0 ? "the file" : $"\"{string.Join('.', path)}\"";

    private static InputException Unknown(
        YamlScalar typed,
        string kind,
        string place,
        IReadOnlyCollection<string> known
    ) =>
        new(
            typed.Where,
            $"\"{typed.Text}\" is not a known {kind} in {place}.",
            known.Count == 0
                ? "Remove it."
                : $"Did you mean \"{Wording.Nearest(typed.Text, known)}\"? The {kind}s are "
                    + $"{Wording.List(known, most: 40)}."
        );

    private object Bind(YamlValue value, Type type, OptionKey? key, object? initial)
    {
        if (OptionTypes.IsScalar(type))
        {
            if (value is YamlScalar scalar)
            {
                return BindScalar(scalar, Nullable.GetUnderlyingType(type) ?? type, key);
            }

            throw new InputException(value.Where, $"{Here} takes a single value.", ScalarOption.Expected(type));
        }

        if (OptionTypes.ItemOfList(type) is { } itemType)
        {
            var items = (value as YamlList)?.Items ?? [value];
            var list = Array.CreateInstance(itemType, items.Count);
            for (var i = 0; i < items.Count; i++)
            {
                list.SetValue(Bind(items[i], itemType, key, null), i);
            }

            return list;
        }

        return OptionTypes.PartsOfMap(type) is var (keyType, valueType) ? BindMap(AsMap(value), keyType, valueType, key)
            : type.IsInterface || type.IsAbstract ? BindChoice(value, type)
            : BindSection(AsMap(value), type, initial);
    }

    private object BindScalar(YamlScalar scalar, Type type, OptionKey? key)
    {
        if (type == typeof(string) && key?.RefersTo is { } section)
        {
            references.Add(new OptionReference(section, scalar, [.. path]));
        }

        return ScalarOption.Read(scalar, type, string.Join('.', path), key?.Range);
    }

    private IDictionary BindMap(YamlMap map, Type keyType, Type valueType, OptionKey? key)
    {
        var bound = (IDictionary)Create(typeof(OrderedDictionary<,>).MakeGenericType(keyType, valueType));
        foreach (var entry in map.Entries.Where(entry => !entry.Value.IsNull))
        {
            var name = BindScalar(entry.Key, keyType, keyType == typeof(string) ? key : null);
            path.Add(entry.Key.Text);
            bound[name] = Bind(entry.Value, valueType, valueType == typeof(string) ? null : key, null);
            path.RemoveAt(path.Count - 1);
        }

        return bound;
    }

    // A bare name stands for that type with its defaults.
    private object BindChoice(YamlValue value, Type choice)
    {
        var choices = OptionTypes.Choices(choice);
        var name =
            value as YamlScalar
            ?? AsMap(value)[OptionTypes.TypeKey] as YamlScalar
            ?? throw new InputException(
                value.Where,
                $"{Here} does not say its type.",
                $"Add \"type:\" with one of {Wording.List(choices.Keys, most: 40)}."
            );
        var type = choices.GetValueOrDefault(name.Text) ?? throw Unknown(name, "type", Here, [.. choices.Keys]);
        return BindSection(
            (value as YamlMap)?.Without(OptionTypes.TypeKey) ?? new YamlMap(value.Where, []),
            type,
            null
        );
    }

    private object BindSection(YamlMap map, Type type, object? initial)
    {
        var known = OptionKey.Written(type).Select(key => key.Name).ToList();
        if (map.Entries.FirstOrDefault(entry => !known.Contains(entry.Key.Text)) is { } unknown)
        {
            throw Unknown(unknown.Key, "key", Here, known);
        }

        return BindRecord(map, type, initial);
    }

    /// <summary>
    /// Keys that are left out keep their value in <paramref name="initial"/>, or else the record's default.
    /// </summary>
    private object BindRecord(YamlMap map, Type type, object? initial)
    {
        var record = Create(type);
        foreach (var key in OptionKey.Declared(type))
        {
            var inherited = key.Property.GetValue(initial ?? record);
            if (key.IsInline)
            {
                key.Property.SetValue(record, BindRecord(map, key.Type, inherited));
            }
            else if (map[key.Name] is { IsNull: false } value)
            {
                path.Add(key.Name);
                key.Property.SetValue(record, Bind(value, key.Type, key, inherited));
                path.RemoveAt(path.Count - 1);
            }
            else if (key.IsRequired && initial is null)
            {
                throw new InputException(
                    map.Where,
                    $"{Here} lacks the key \"{key.Name}\".",
                    $"Add it. {key.Description}"
                );
            }
            else
            {
                key.Property.SetValue(record, inherited);
            }
        }

        if ((record as ICheckedOptions)?.Check().FirstOrDefault() is { } broken)
        {
            throw new InputException(
                map[OptionKey.NameOf(broken.Property)]?.Where ?? map.Where,
                broken.Problem,
                broken.WayOut
            );
        }

        return record;
    }

    private YamlMap AsMap(YamlValue value) =>
        value as YamlMap
        ?? (
            value.IsNull
                ? new YamlMap(value.Where, [])
                : throw new InputException(
                    value.Where,
                    $"{Here} is {(value is YamlScalar scalar ? $"\"{scalar.Text}\"" : "a list")}, "
                        + "where keys with values are expected.",
                    "Write each as \"key: value\", with a space after the colon."
                )
        );

    private static object Create(Type type) =>
        Activator.CreateInstance(type, nonPublic: true)
        ?? throw new NotSupportedException($"The configuration cannot hold a {type.Name}.");
}
