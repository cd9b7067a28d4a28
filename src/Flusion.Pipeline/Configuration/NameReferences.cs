using Flusion.IO.Text;

namespace Flusion.Pipeline.Configuration;

/// <summary>Checks the names by which parts of a configuration refer to each other.</summary>
internal static class NameReferences
{
    private const string Features = "features";

    public static InputException Undefined(YamlScalar name, string section, IEnumerable<string> defined)
    {
        var known = defined.ToList();
        return new InputException(
            name.Where,
            $"\"{name.Text}\" is not defined under \"{section}\".",
            known.Count == 0
                ? "Define it there."
                : $"Did you mean \"{Wording.Nearest(name.Text, known)}\"? There are {Wording.List(known, most: 30)}."
        );
    }

    public static void Check(YamlMap root, IReadOnlyList<OptionReference> references)
    {
        foreach (var reference in references.Where(reference => !IsInUnusedFeatureSet(reference, references)))
        {
            var defined = (root[reference.Section] as YamlMap)
                ?.Entries.Where(entry => !entry.Value.IsNull)
                .Select(entry => entry.Key.Text)
                .ToList()
                ?? [];
            if (!defined.Contains(reference.Name.Text))
            {
                throw Undefined(reference.Name, reference.Section, defined);
            }
        }

        foreach (var reference in references)
        {
            if (
                OwnerOfMember(reference) is { } owner
                && ModelsBehind([reference.Name.Text], references).Contains(owner)
            )
            {
                throw new InputException(
                    reference.Name.Where,
                    $"\"{owner}\" is a member of itself, through \"{reference.Name.Text}\".",
                    "Remove one of the members."
                );
            }
        }
    }

    /// <summary>The models, their members, the members of those, and so on.</summary>
    public static IReadOnlySet<string> ModelsBehind(
        IEnumerable<string> models,
        IReadOnlyList<OptionReference> references
    )
    {
        var found = new HashSet<string>();
        var waiting = new Stack<string>(models);
        while (waiting.TryPop(out var model))
        {
            if (found.Add(model))
            {
                foreach (var member in references.Where(reference => OwnerOfMember(reference) == model))
                {
                    waiting.Push(member.Name.Text);
                }
            }
        }

        return found;
    }

    // A configuration that replaces the signals inherits feature sets that name the old ones.
    private static bool IsInUnusedFeatureSet(OptionReference reference, IReadOnlyList<OptionReference> references) =>
        reference.OwnerIn(Features) is { } set
        && !references.Any(use => use.Section == Features && use.Name.Text == set);

    /// <summary>The model that names another one here; null for any other reference.</summary>
    private static string? OwnerOfMember(OptionReference reference) =>
        reference.Section == ConfigurationLayers.Models ? reference.OwnerIn(ConfigurationLayers.Models) : null;
}
