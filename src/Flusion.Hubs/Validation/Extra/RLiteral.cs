using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>
/// Recognises the few constants that hubs write in R syntax or as YAML. Anything else gives null; nothing is evaluated.
/// </summary>
internal static partial class RLiteral
{
    private const string Quoted = """['"](?<cell>[^'"]*)['"]""";
    private const string Cell = $"({Quoted}|(?<cell>-?[0-9]+)L?)";
    private const string Cells = $@"({Cell}|c\((?>\s*{Cell}\s*,?)+\s*\))";
    private const string Named = $@"list\((?>\s*(?<name>\w+)\s*=\s*{Cells}\s*,?)+\s*\)";

    /// <summary>The length of a period such as <c>lubridate::weeks(2)</c>.</summary>
    public static int? Days(string text)
    {
        if (Period().Match(text.Trim()) is not { Success: true } period)
        {
            return null;
        }

        var count = period.Groups["count"].Success ? period.Number("count") : 1;
        return period.Groups["unit"].Value == "weeks" ? 7 * count : count;
    }

    /// <summary>A finite number.</summary>
    public static double? Number(YamlValue? value)
    {
        var number = value is YamlScalar scalar ? PlainText.NumberOf(scalar.Text.TrimEnd('L')) : double.NaN;
        return double.IsFinite(number) ? number : null;
    }

    /// <summary>Texts from <c>c('a', 'b')</c>, from a YAML list, or from a single word.</summary>
    public static IReadOnlyList<string>? Texts(YamlValue value)
    {
        if (value is not YamlScalar scalar)
        {
            return value is YamlList ? [.. CellsOf(value)] : null;
        }

        if (Vector().Match(scalar.Text.Trim()) is { Success: true } vector)
        {
            return [.. vector.Groups["cell"].Captures.Select(cell => cell.Value)];
        }

        return scalar.Text.All(char.IsAsciiLetter) ? [scalar.Text] : null;
    }

    /// <summary>
    /// Reads <c>list(target = c('a', 'b'))</c>, a YAML map, or a list of either. No value selects all rows.
    /// </summary>
    public static RowFilter? Filter(YamlValue? value)
    {
        if (value is null or { IsNull: true })
        {
            return new RowFilter([]);
        }

        var alternatives = new List<ILookup<string, string>>();
        foreach (var item in (value as YamlList)?.Items ?? [value])
        {
            if (item is YamlMap map)
            {
                alternatives.Add(CellsByColumn(map));
            }
            else if (item is YamlScalar scalar && NamedLists().Match(scalar.Text.Trim()) is { Success: true } lists)
            {
                alternatives.AddRange(lists.Groups["list"].Captures.Select(list => CellsByColumn(list.Value)));
            }
            else
            {
                return null;
            }
        }

        return new RowFilter(alternatives);
    }

    private static IEnumerable<string> CellsOf(YamlValue value) =>
        ((value as YamlList)?.Items ?? [value]).OfType<YamlScalar>().Select(cell => cell.Text);

    private static ILookup<string, string> CellsByColumn(YamlMap map) =>
        map
            .Entries.SelectMany(entry => CellsOf(entry.Value), (entry, cell) => (Column: entry.Key.Text, Cell: cell))
            .ToLookup(pair => pair.Column, pair => pair.Cell);

    private static ILookup<string, string> CellsByColumn(string namedList)
    {
        var parts = NamedLists().Match(namedList).Groups;
        string NameBefore(Capture cell) => parts["name"].Captures.Last(name => name.Index < cell.Index).Value;
        return parts["cell"].Captures.ToLookup(NameBefore, cell => cell.Value);
    }

    [GeneratedRegex(@"\A(lubridate::)?(?<unit>weeks|days)\((x *= *)?(?<count>[0-9]{1,4})?L?\)\z")]
    private static partial Regex Period();

    [GeneratedRegex($@"\A{Cells}\z")]
    private static partial Regex Vector();

    [GeneratedRegex($@"\A((?<list>{Named})|list\((?>\s*(?<list>{Named})\s*,?)+\s*\))\z")]
    private static partial Regex NamedLists();
}
