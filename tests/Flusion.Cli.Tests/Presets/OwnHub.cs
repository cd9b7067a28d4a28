using System.Text.Json;

namespace Flusion.Cli.Tests.Presets;

/// <summary>The clone of a hub that no preset knows, with two weekly targets in two places and 20 rounds.</summary>
internal sealed record OwnHub
{
    public static readonly string[] Targets = ["wk inc flu hosp", "wk positive: pct"];

    public string RoundColumn { get; init; } = "reference_date";

    public string DateColumn { get; init; } = "target_end_date";

    public string HorizonColumn { get; init; } = "horizon";

    public string PlaceColumn { get; init; } = "location";

    public DateOnly FirstRound { get; init; } = Make.Date("2023-11-04");

    /// <summary>The days from the end of horizon 0 to the round's date.</summary>
    public int Offset { get; init; }

    public int DueDays { get; init; } = -3;

    public int[] Horizons { get; init; } = [0, 1, 2];

    public Dictionary<string, string[]> OtherIds { get; init; } = [];

    /// <summary>The last day of the newest week in the data.</summary>
    public DateOnly NewestWeek { get; init; } = Make.Date("2023-12-30");

    /// <summary>What the rules call the unit of the second target.</summary>
    public string ShareUnits { get; init; } = "percent";

    public void WriteTo(TempFolder folder)
    {
        var round = new
        {
            round_id_from_variable = true,
            round_id = RoundColumn,
            model_tasks = new[] { ModelTask(Targets[0], "count"), ModelTask(Targets[1], ShareUnits) },
            submissions_due = new
            {
                relative_to = RoundColumn,
                start = -6,
                end = DueDays,
            },
        };
        var tasks = new { schema_version = "https://example.org/v5.0.0/tasks-schema.json", rounds = new[] { round } };
        folder.Write("hub/hub-config/tasks.json", JsonSerializer.Serialize(tasks));
        folder.Write("hub/hub-config/admin.json", """{"file_format": ["csv"], "timezone": "America/Toronto"}""");
        var rows =
            from target in Targets
            from place in new[] { "North", "South" }
            from back in Enumerable.Range(0, 30)
            select $"{NewestWeek.AddDays(-7 * back).Iso()},{place},{target},{(60 - back + (back % 3)).Text()}";
        folder.Write(
            "hub/target-data/time-series.csv",
            string.Join('\n', rows.Prepend("target_end_date,location,target,observation"))
        );
    }

    private static object Optional<T>(IEnumerable<T> values) => new { required = (object)null, optional = values };

    private object ModelTask(string target, string units)
    {
        var rounds = Enumerable.Range(0, 20).Select(week => FirstRound.AddDays(7 * week)).ToList();
        var ends = rounds.SelectMany(round => Horizons.Select(horizon => round.AddDays((7 * horizon) - Offset).Iso()));
        var ids = new Dictionary<string, object>
        {
            [RoundColumn] = Optional(rounds.Select(round => round.Iso())),
            ["target"] = Optional([target]),
            [HorizonColumn] = Optional(Horizons),
            [PlaceColumn] = Optional(["North", "South"]),
        };
        if (DateColumn is not null)
        {
            ids[DateColumn] = Optional(ends.Distinct());
        }

        foreach (var (name, values) in OtherIds)
        {
            ids[name] = Optional(values);
        }

        var quantile = new
        {
            is_required = true,
            output_type_id = new { required = new[] { 0.1, 0.5, 0.9 } },
            value = new { type = "double", minimum = 0 },
        };
        var metadata = new
        {
            target_id = target,
            target_keys = new { target },
            target_units = units,
            is_step_ahead = true,
            time_unit = "week",
        };
        return new
        {
            task_ids = ids,
            output_type = new { quantile },
            target_metadata = new[] { metadata },
        };
    }
}
