using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Flusion.Pipeline.Configuration;

/// <summary>A property of an options record, seen as a key of the configuration.</summary>
internal sealed record OptionKey(PropertyInfo Property)
{
    private static readonly ConcurrentDictionary<Type, IReadOnlyList<OptionKey>> Known = new();

    public string Name { get; } = NameOf(Property.Name);

    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    public bool IsRequired => Property.IsDefined(typeof(RequiredMemberAttribute));

    public bool IsInline => Property.IsDefined(typeof(InlineAttribute));

    public string? Description => Property.GetCustomAttribute<DescriptionAttribute>()?.Description;

    /// <summary>For a list or a map, the range of its values.</summary>
    public RangeAttribute? Range => Property.GetCustomAttribute<RangeAttribute>();

    public string? RefersTo => Property.GetCustomAttribute<RefersToAttribute>()?.Section;

    public static string NameOf(string memberName) => JsonNamingPolicy.SnakeCaseLower.ConvertName(memberName);

    /// <summary>The settable properties of a record, in the order of their declaration.</summary>
    public static IReadOnlyList<OptionKey> Declared(Type record) =>
        Known.GetOrAdd(record, type =>
            [
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .Where(property => property.SetMethod?.IsPublic == true)
                    .OrderBy(property => property.DeclaringType != type)
                    .ThenBy(property => property.MetadataToken)
                    .Select(property => new OptionKey(property)),
            ]
        );

    /// <summary>The keys that a user can write in a record's section, with those of inlined records.</summary>
    public static IEnumerable<OptionKey> Written(Type record) =>
        Declared(record).SelectMany(key => key.IsInline ? Written(key.Type) : [key]);
}
