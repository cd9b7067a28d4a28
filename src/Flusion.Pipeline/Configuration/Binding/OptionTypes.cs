using System.Collections.Concurrent;
using System.Reflection;
using Flusion.Features;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>How the types of properties are written in the configuration.</summary>
internal static class OptionTypes
{
    public const string TypeKey = "type";

    private static readonly ConcurrentDictionary<Type, IReadOnlyDictionary<string, Type>> Known = new();

    /// <summary>The records that <c>type:</c> can choose for an interface, by name.</summary>
    public static IReadOnlyDictionary<string, Type> Choices(Type choice) =>
        Known.GetOrAdd(choice, _ => new SortedDictionary<string, Type>(
            new[]
            {
                choice.Assembly,
                typeof(IFeature).Assembly,
                typeof(IModelOptions).Assembly,
                typeof(OptionTypes).Assembly,
            }
                .Distinct()
                .Where(assembly =>
                    assembly == choice.Assembly
                    || assembly.GetReferencedAssemblies().Any(name => name.Name == choice.Assembly.GetName().Name)
                )
                .SelectMany(assembly => assembly.GetTypes())
                .Where(type => type.IsAssignableTo(choice) && type.IsDefined(typeof(OptionTypeAttribute)))
                .ToDictionary(type => type.GetCustomAttributes<OptionTypeAttribute>().Single().Name),
            StringComparer.Ordinal
        ));

    public static Type? ItemOfList(Type type) => ArgumentsOf(type, typeof(IReadOnlyList<>)) is [var item] ? item : null;

    public static (Type Key, Type Value)? PartsOfMap(Type type) =>
        ArgumentsOf(type, typeof(IReadOnlyDictionary<,>)) is [var key, var value] ? (key, value) : null;

    public static bool IsScalar(Type type) => type.IsValueType || type == typeof(string);

    public static IEnumerable<string> NamesOfEnum(Type type) => Enum.GetNames(type).Select(OptionKey.NameOf);

    private static Type[]? ArgumentsOf(Type type, Type definition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition ? type.GetGenericArguments() : null;
}
