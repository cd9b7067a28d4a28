using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Text;
using Flusion.IO.Output;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tests;

/// <summary>Lists every key of the configuration from the options records.</summary>
internal static class KeyReference
{
    /// <summary>Each path of keys, with the values of an enumeration; a type stands in brackets.</summary>
    public static IEnumerable<string> Paths(Type type, string path = "", params Type[] above)
    {
        type = Content(type, ref path);
        if (OptionTypes.IsScalar(type) || above.Contains(type))
        {
            return type.IsEnum ? OptionTypes.NamesOfEnum(type).Select(value => $"{path}: {value}") : [path];
        }

        return type.IsAbstract
            ? OptionTypes
                .Choices(type)
                .SelectMany(choice =>
                    Paths(choice.Value, $"{path}({choice.Key})", [.. above, type]).Prepend($"{path}({choice.Key})")
                )
            : OptionKey
                .Written(type)
                .SelectMany(key => Paths(key.Type, $"{path}.{key.Name}".TrimStart('.'), [.. above, type]));
    }

    public static string Page()
    {
        var page = new StringBuilder(
            "# Configuration keys\n\nEvery key, with the value that it has when no file or preset sets it. "
        );
        page.Append("[Configuration](configuration.md) says how files\ncombine. This page is made from the code.\n");
        var waiting = new List<(Type Type, string Title)> { (typeof(PipelineOptions), "Top level") };
        for (var i = 0; i < waiting.Count; i++)
        {
            var (type, title) = waiting[i];
            page.Append("\n## ").Append(title).Append('\n');
            foreach (
                var (name, record) in type.IsAbstract
                    ? OptionTypes.Choices(type)
                    : new Dictionary<string, Type> { [""] = type }
            )
            {
                page.Append(name == "" ? "" : $"\n### type: {name}\n");
                page.Append(
                    record.GetCustomAttribute<DescriptionAttribute>() is { } about ? $"\n{about.Description}\n" : ""
                );
                page.Append(OptionKey.Written(record).Any() ? "\n| Key | Default | Meaning |\n|---|---|---|\n" : "");
                foreach (var (key, initial) in WithDefaults(Activator.CreateInstance(record, nonPublic: true)))
                {
                    page.Append(Row(key, initial, waiting));
                }
            }
        }

        return page.ToString();
    }

    private static string Row(OptionKey key, object initial, List<(Type Type, string Title)> waiting)
    {
        var path = "";
        var content = Content(key.Type, ref path);
        var more = content.IsEnum
            ? $" One of {string.Join(", ", OptionTypes.NamesOfEnum(content).Select(name => $"`{name}`"))}."
            : "";
        if (!OptionTypes.IsScalar(content))
        {
            if (!waiting.Exists(section => section.Type == content))
            {
                var taken = waiting.Exists(section => section.Title == key.Name);
                waiting.Add((content, taken ? OptionKey.NameOf(content.Name) : key.Name));
            }

            var title = waiting.Find(section => section.Type == content).Title;
            more = $" See [{title}](#{title}).";
        }

        return $"| `{key.Name}` | {(key.IsRequired ? "required" : Shown(initial))} | {key.Description}{more} |\n";
    }

    private static IEnumerable<(OptionKey, object)> WithDefaults(object record) =>
        OptionKey
            .Declared(record.GetType())
            .SelectMany(key =>
                key.IsInline
                    ? WithDefaults(key.Property.GetValue(record) ?? Activator.CreateInstance(key.Type, nonPublic: true))
                    : [(key, key.Property.GetValue(record))]
            );

    private static string Shown(object value) =>
        value switch
        {
            null
            or IDictionary
            or IEnumerable<object> when value is not IEnumerable items || !items.Cast<object>().Any() => "",
            Enum choice => OptionKey.NameOf(choice.ToString()),
            SeasonWeeks weeks => $"{weeks.From} to {weeks.To}",
            _ when OptionTypes.IsScalar(value.GetType()) => TableWriter.TextOf(value),
            IEnumerable items and not IDictionary => string.Join(
                ", ",
                items.Cast<object>().Select(Shown).Where(text => text.Length > 0)
            ),
            _ => "",
        };

    private static Type Content(Type type, ref string path)
    {
        var (item, parts) = (OptionTypes.ItemOfList(type), OptionTypes.PartsOfMap(type));
        path +=
            item is not null ? "[]"
            : parts is not null ? ".*"
            : "";
        return (item ?? parts?.Value) is { } inner
            ? Content(inner, ref path)
            : Nullable.GetUnderlyingType(type) ?? type;
    }
}
