using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Flusion.Features.Tests;

/// <summary>Makes features of any type with random settings, from their properties alone.</summary>
internal sealed class RandomFeatures(Random random)
{
    /// <summary>The value of every text setting, so that it serves as the name of a signal.</summary>
    public const string OtherSignal = "other";

    private const int LargestNumber = 6;
    private const int DeepestNesting = 2;
    private const int MostTries = 200;

    public static IReadOnlyList<Type> Types { get; } =
    [
        .. typeof(IFeature)
            .Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IFeature)) && !type.IsAbstract)
            .OrderBy(type => type.Name, StringComparer.Ordinal),
    ];

    public IFeature Of(Type type) => (IFeature)Valid(type, depth: 0);

    private static bool HoldsFeatures(Type type) =>
        type.GetProperties()
            .Any(property =>
                property.PropertyType == typeof(IFeature) || property.PropertyType == typeof(IReadOnlyList<IFeature>)
            );

    private object Valid(Type type, int depth)
    {
        for (var attempt = 0; attempt < MostTries; attempt++)
        {
            var record = Filled(type, depth);
            if (record is not ICheckedOptions options || !options.Check().Any())
            {
                return record;
            }
        }

        throw new InvalidOperationException($"No random settings of {type.Name} were valid.");
    }

    /// <summary>A setting that may be left out keeps its default half of the time.</summary>
    private object Filled(Type type, int depth)
    {
        var record = Activator.CreateInstance(type, nonPublic: true);
        foreach (var property in type.GetProperties().Where(property => property.SetMethod?.IsPublic == true))
        {
            if (property.IsDefined(typeof(RequiredMemberAttribute)) || random.Next(2) == 0)
            {
                property.SetValue(
                    record,
                    ValueOf(property.PropertyType, property.GetCustomAttribute<RangeAttribute>(), depth)
                );
            }
        }

        return record;
    }

    private object ValueOf(Type declared, RangeAttribute range, int depth)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum)
        {
            var values = Enum.GetValues(type);
            return values.GetValue(random.Next(values.Length));
        }

        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
        {
            return ListOf(type.GenericTypeArguments[0], range, depth);
        }

        if (type == typeof(IFeature))
        {
            var allowed = Types.Where(inner => depth < DeepestNesting || !HoldsFeatures(inner)).ToList();
            return Valid(allowed[random.Next(allowed.Count)], depth + 1);
        }

        var least = Convert.ToDouble(range?.Minimum ?? 1, null);
        var most = Math.Min(Convert.ToDouble(range?.Maximum ?? LargestNumber, null), least + LargestNumber);
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => random.Next(2) == 0,
            TypeCode.String => OtherSignal,
            TypeCode.Int32 => random.Next((int)least, (int)most + 1),
            TypeCode.Double => least + (random.NextDouble() * (most - least)),
            _ => Valid(type, depth),
        };
    }

    private Array ListOf(Type item, RangeAttribute range, int depth)
    {
        var list = Array.CreateInstance(item, random.Next(1, 3));
        for (var index = 0; index < list.Length; index++)
        {
            list.SetValue(ValueOf(item, range, depth), index);
        }

        return list;
    }
}
