using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Flusion.Hubs;
using Flusion.IO.Surveillance;

namespace Flusion.Pipeline.Discovery;

/// <summary>The configuration that a hub's own rules amount to, as YAML and as a few sentences.</summary>
internal sealed class HubConfigurationText
{
    private const string TargetData = "target-data";
    private const string TimeSeries = "time-series";

    private static readonly int[] UsualHorizons = [0, 1, 2, 3];

    // A JSON string is a quoted YAML string too.
    private static readonly JsonSerializerOptions Quoting = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly HubDescription hub;
    private readonly HubCalendar calendar;
    private readonly bool hasTimeSeries;
    private readonly List<string> furtherIds;
    private readonly Dictionary<string, SignalUnit> units;

    /// <exception cref="InputException">The hub has no target or calendar that Flusion can serve.</exception>
    public HubConfigurationText(HubDescription hub, string dataFolder)
    {
        if (hub.Targets.Count == 0)
        {
            throw new InputException(
                new SourceLine(hub.Rules.ConfigFile("tasks.json")),
                "the hub takes quantiles or samples of no weekly target, and those are what Flusion forecasts.",
                "Name another hub with --hub, or describe this one in a configuration for --config."
            );
        }

        this.hub = hub;
        calendar = new HubCalendarFinder(hub).Find();
        var folder = Path.Combine(dataFolder, TargetData);
        hasTimeSeries =
            Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder, $"{TimeSeries}*").Any();
        units = hub.Targets.ToDictionary(target => target.Name, target => UnitOf(target, dataFolder));
        var columns = hub.Rules.Rounds.SelectMany(round => HubColumn.Of(hub.Rules, round));
        furtherIds =
        [
            .. columns.Where(column => column.Role == ColumnRole.OtherId).Select(column => column.Name).Distinct(),
        ];
    }

    private string Files => hasTimeSeries ? $"{TargetData}/{TimeSeries}" : TargetData;

    private string[] Patterns => hasTimeSeries ? [$"{Files}*", $"{Files}/**"] : [$"{Files}/**"];

    public string Yaml()
    {
        var yaml = new StringBuilder();
        yaml.Append(
            $"""
            # Taken from the hub's own rules. The models are the default's.
            extends: default
            replaces: [hub, signals, targets]

            hub:
              week_ends_on: {Lower(calendar.Weeks.LastDayOfWeek)}
              round_date_offset: {calendar.HubDateOffset.Text()}
              cutoff_weeks: {calendar.CutoffWeeks.Text()}
              needs: any

            data:
              geography: {(hub.IsAboutUnitedStates ? "us" : "none")}


            """.ReplaceLineEndings("\n")
        );
        yaml.Append("signals:\n").AppendJoin("", hub.Targets.Select(SignalOf));
        yaml.Append("\ntargets:\n").AppendJoin("", hub.Targets.Select(TargetOf));
        yaml.Append("\nmodels:\n  baseline_flat: {ignore: []}   # The default's periods are FluSight's.\n");
        return yaml.ToString();
    }

    public string Summary()
    {
        var example = calendar.RoundOn(hub.RoundDates[^1]);
        List<string> lines =
        [
            $"Taken from the rules in {hub.Rules.Folder}, with data from {Files}:",
            .. hub.Targets.Select(Describe),
            $"  Rounds fall on {calendar.DayOfRounds}s. The round {example.HubDate.Iso()} sees weeks up to "
                + $"{example.Cutoff.Iso()}, and its horizon 0 ends on {example.ReferenceDate.Iso()}.",
            "\"flusion config --data DIR\" prints this as a configuration that you can change.",
        ];
        return string.Join('\n', lines);
    }

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();

    private static string Quoted(string text) => JsonSerializer.Serialize(text, Quoting);

    private static IReadOnlyList<int> HorizonsOf(DescribedTarget target) =>
        target.Horizons.Count > 0 ? target.Horizons : UsualHorizons;

    private static string Entry(string name, IEnumerable<string> keys) =>
        $"  {Quoted(name)}:\n" + string.Concat(keys.Select(key => $"    {key}\n"));

    /// <summary>Some hubs call percentages a proportion, which only their data show.</summary>
    private SignalUnit UnitOf(DescribedTarget target, string dataFolder)
    {
        if (target.Unit != SignalUnit.Proportion || !Directory.Exists(Path.Combine(dataFolder, TargetData)))
        {
            return target.Unit;
        }

        var asRate = new SourceOptions
        {
            Files = Patterns,
            Target = target.Name,
            Unit = SignalUnit.Rate,
            Places = target.Places.Count == 1 ? target.Places : [],
        };
        try
        {
            var data = new DataOptions { Geography = BuiltInGeography.None };
            var signals = new Dictionary<string, SourceOptions> { [target.Name] = asRate };
            var read = DataFolder.Read(
                dataFolder,
                data,
                signals,
                calendar.Weeks,
                new Workers(threads: 1, CancellationToken.None),
                target.Name
            );
            var values = read.Find(target.Name)?.Latest().Series.Values.SelectMany(series => series.Observed()) ?? [];
            return values.Any(each => each.Value > 1) ? SignalUnit.Rate : SignalUnit.Proportion;
        }
        catch (InputException)
        {
            // The run reads the same files, and reports the fault.
            return target.Unit;
        }
    }

    private string Describe(DescribedTarget target)
    {
        var ids = FurtherIdsOf(target).Select(id => $", {id.Key} = {id.Value}");
        return $"  \"{target.Name}\": a {Lower(units[target.Name])} in "
            + $"{Wording.Count(Math.Max(1, target.Places.Count), "place")}, "
            + $"horizons {Wording.List(HorizonsOf(target))}, "
            + $"{(target.Levels > 0 ? Wording.Count(target.Levels, "level") : "samples")}{string.Concat(ids)}.";
    }

    private string SignalOf(DescribedTarget target)
    {
        List<string> keys =
        [
            $"label: {Quoted(target.Metadata.Name ?? target.Name)}",
            $"files: [{string.Join(", ", Patterns.Select(Quoted))}]",
            $"target: {Quoted(target.Name)}",
            $"unit: {Lower(units[target.Name])}",
            .. target.Places is [var only] ? [$"places: [{Quoted(only)}]"] : Array.Empty<string>(),
        ];
        return Entry(target.Name, keys);
    }

    private string TargetOf(DescribedTarget target)
    {
        List<string> keys =
        [
            "type: weekly",
            $"signal: {Quoted(target.Name)}",
            $"horizons: [{string.Join(", ", HorizonsOf(target).Select(horizon => horizon.Text()))}]",
        ];
        if (FurtherIdsOf(target) is { Count: > 0 } ids)
        {
            keys.Add($"task_ids: {MapOf(ids)}");
        }

        if (target is { NeedsSamples: true, Levels: > 0 })
        {
            keys.Add("samples: {models: [season, baseline_flat]}");
        }

        return Entry(target.Name, keys);
    }

    private static string MapOf(Dictionary<string, string> ids) =>
        "{" + string.Join(", ", ids.Select(id => $"{Quoted(id.Key)}: {Quoted(id.Value)}")) + "}";

    /// <summary>
    /// Of each further task id, such as an age group, the value that marks the target or else the first.
    /// </summary>
    private Dictionary<string, string> FurtherIdsOf(DescribedTarget target) =>
        furtherIds
            .Where(id => target.ValuesOf(id).Count > 0)
            .ToDictionary(id => id, id => target.Metadata.Keys.GetValueOrDefault(id) ?? target.ValuesOf(id)[0]);
}
