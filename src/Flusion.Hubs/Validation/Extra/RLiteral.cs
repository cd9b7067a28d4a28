using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Recognises the few constants that hubs write in R syntax. Anything else gives null; nothing is evaluated.
/// </summary>
internal static partial class RLiteral
{
    /// <summary>The length of a period such as <c>lubridate::weeks(2)</c>.</summary>
    public static int? Days(string text) =>
        Period().Match(text.Trim()) is { Success: true } period
            ? (period.Groups["count"].Success ? period.Number("count") : 1)
                * (period.Groups["unit"].Value == "weeks" ? 7 : 1)
            : null;

    /// <summary>
    /// The cells that select rows, by column: from <c>list(target = c('a', 'b'))</c> or a YAML map. No filter selects
    /// all.
    /// </summary>
    public static ILookup<string, string>? Filter(YamlValue? value) =>
        value switch
        {
            null or { IsNull: true } => Array.Empty<string>().ToLookup(cell => cell),
            YamlMap map => map
                .Entries.SelectMany(entry =>
                    ((entry.Value as YamlList)?.Items ?? [entry.Value])
                        .OfType<YamlScalar>()
                        .Select(cell => (entry.Key.Text, Cell: cell.Text))
                )
                .ToLookup(pair => pair.Text, pair => pair.Cell),
            YamlScalar scalar when NamedList().Match(scalar.Text.Trim()) is { Success: true, Groups: var parts } =>
                parts["cell"]
                    .Captures.ToLookup(
                        cell => parts["name"].Captures.Last(name => name.Index < cell.Index).Value,
                        cell => cell.Value
                    ),
            _ => null,
        };

    [GeneratedRegex(@"\A(lubridate::)?(?<unit>weeks|days)\((x *= *)?(?<count>[0-9]{1,4})?L?\)\z")]
    private static partial Regex Period();

    [GeneratedRegex(
        """\Alist\((?>\s*(?<name>\w+)\s*=\s*(['"](?<cell>[^'"]*)['"]|c\((?>\s*['"](?<cell>[^'"]*)['"]\s*,?)+\))\s*,?)+\)\z"""
    )]
    private static partial Regex NamedList();
}
