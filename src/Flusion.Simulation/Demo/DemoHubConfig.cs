using System.Text.Json;

namespace Flusion.Simulation.Demo;

/// <summary>The rules of a hub that asks for FluSight's five targets in every week of the demo's season.</summary>
internal static class DemoHubConfig
{
    public const string Admissions = "wk inc flu hosp";
    public const string EmergencyVisits = "wk inc flu prop ed visits";

    private const string Schemas = "https://raw.githubusercontent.com/hubverse-org/schemas/main/v6.0.0";
    private const int Samples = 100;

    private const string Validations = """
        default:
          validate_model_data:
            horizon_timediff:
              pkg: hubValidations
              fn: opt_check_tbl_horizon_timediff
              args: {t0_colname: reference_date, t1_colname: target_end_date}

        """;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };
    private static readonly int[] Horizons = [-1, 0, 1, 2, 3];
    private static readonly string[] RateChanges =
    [
        "large_decrease",
        "decrease",
        "stable",
        "increase",
        "large_increase",
    ];

    public static IEnumerable<(string Name, string Text)> Files(SimulatedSurveillance data) =>
        [
            (
                "tasks.json",
                Json(
                    new
                    {
                        schema_version = $"{Schemas}/tasks-schema.json",
                        rounds = Items(
                            new
                            {
                                round_id_from_variable = true,
                                round_id = "reference_date",
                                model_tasks = Tasks(data),
                                submissions_due = new
                                {
                                    relative_to = "reference_date",
                                    start = -6,
                                    end = -3,
                                },
                            }
                        ),
                    }
                )
            ),
            (
                "admin.json",
                Json(
                    new
                    {
                        schema_version = $"{Schemas}/admin-schema.json",
                        name = "Flusion demo (simulated data)",
                        maintainer = "Flusion",
                        contact = new { name = "Nobody", email = "nobody@example.org" },
                        repository = new
                        {
                            host = "github",
                            owner = "example",
                            name = "simulated-hub",
                        },
                        file_format = Items("csv", "parquet"),
                        timezone = "US/Eastern",
                    }
                )
            ),
            (
                "model-metadata-schema.json",
                Json(
                    new
                    {
                        type = "object",
                        properties = new
                        {
                            team_abbr = new { type = "string" },
                            model_abbr = new { type = "string" },
                            methods = new { type = "string" },
                        },
                        required = Items("team_abbr", "model_abbr", "methods"),
                    }
                )
            ),
            ("validations.yml", Validations),
        ];

    private static object[] Tasks(SimulatedSurveillance data)
    {
        var calendar = SimulatedSurveillance.Calendar;
        object[] Weeks(int first, int last) =>
            [.. Enumerable.Range(first, last - first + 1).Select(week => calendar.WeekEnd(data.Season, week).Iso())];
        static object Optional(object? values) => new { required = (object?)null, optional = values };

        object Task(string target, string units, string type, bool isWeekly, object outputs) =>
            new
            {
                task_ids = new
                {
                    reference_date = Optional(Weeks(1, 54)),
                    target = Optional(Items(target)),
                    horizon = Optional(isWeekly ? Horizons : null),
                    location = Optional(
                        data.Geography.Locations.Where(place => place.Scale != SpatialScale.Region)
                            .Select(place => place.Code.Value)
                    ),
                    target_end_date = Optional(isWeekly ? Weeks(1 + Horizons[0], 54 + Horizons[^1]) : null),
                },
                output_type = outputs,
                target_metadata = Items(
                    new Dictionary<string, object>
                    {
                        ["target_id"] = target,
                        ["target_name"] = $"simulated {target}",
                        ["target_units"] = units,
                        ["target_keys"] = new { target },
                        ["target_type"] = type,
                        ["is_step_ahead"] = isWeekly,
                    }
                        .Concat(isWeekly ? [new("time_unit", "week")] : [])
                        .ToDictionary()
                ),
            };

        var amount = new { type = "double", minimum = 0 };
        var share = new
        {
            type = "double",
            minimum = 0,
            maximum = 1,
        };
        var count = new { type = "integer", minimum = 0 };
        var levels = QuantileLevelSet.Standard.Select(level => level.Value).ToArray();
        return
        [
            Task(
                Admissions,
                "count",
                "continuous",
                true,
                new { quantile = Listed(levels, amount, true), sample = Paths(count) }
            ),
            Task(
                "wk flu hosp rate change",
                "rate per 100,000",
                "ordinal",
                true,
                new { pmf = Listed(RateChanges, share) }
            ),
            Task("peak inc flu hosp", "count", "continuous", false, new { quantile = Listed(levels, amount) }),
            Task("peak week inc flu hosp", "count", "date", false, new { pmf = Listed(Weeks(17, 43), share) }),
            Task(
                EmergencyVisits,
                "proportion",
                "continuous",
                true,
                new { quantile = Listed(levels, share), sample = Paths(share) }
            ),
        ];
    }

    private static object Listed(Array ids, object value, bool isRequired = false) =>
        new
        {
            output_type_id = new { required = ids },
            is_required = isRequired,
            value,
        };

    private static object Paths(object value) =>
        new
        {
            output_type_id_params = new
            {
                type = "character",
                max_length = 15,
                min_samples_per_task = Samples,
                max_samples_per_task = Samples,
                compound_taskid_set = Items("reference_date", "location", "target"),
            },
            is_required = false,
            value,
        };

    private static object[] Items(params object[] items) => items;

    private static string Json(object content) => JsonSerializer.Serialize(content, Indented) + "\n";
}
