using Flusion.Hubs.Rules;
using Flusion.IO.Surveillance;

namespace Flusion.Hubs.Validation;

/// <summary>The rules of FluSight's quantile forecasts of admissions from January 2022 to May 2023.</summary>
/// <param name="path">The file.</param>
/// <param name="hubFolder">The hub, whose table of places is used if it has one.</param>
internal sealed class FluSight2022Submission(string path, string? hubFolder) : FixedRulesSubmission(path)
{
    private const string PlacesFile = "data-locations/locations.csv";

    private static readonly string[] Targets =
    [
        .. Enumerable.Range(1, 4).Select(weeks => $"{weeks.Text()} wk ahead inc flu hosp"),
    ];

    public override IReadOnlyList<string> TaskColumns => ["forecast_date", "target", "target_end_date", "location"];

    public override (string Type, string Id, string Value) OutputColumns => ("type", "quantile", "value");

    public override bool HasValidName => Name is { Extension: "csv" } && PlainText.TryDate(Name.RoundId, out _);

    public override string ExampleName => "2023-01-09-team-model.csv";

    public override IEnumerable<ICheck<FixedRulesSubmission>> OwnChecks =>
        [
            new ValueColNonDesc(),
            new RowsMatchName(("forecast_date", Name?.RoundId ?? "")),
            new ModelFolder(Name?.ModelId),
            new EndDates(),
        ];

    private SubmissionName? Name => SubmissionName.Parse(FileName);

    public override OutputType? TypeOf(RowGroup group) =>
        group.TypeCell switch
        {
            "quantile" => OutputType.Quantile,
            "point" => OutputType.Median,
            _ => null,
        };

    public override ColumnType TypeOfColumn(string column) =>
        column switch
        {
            "forecast_date" or "target_end_date" => ColumnType.Date,
            "quantile" or "value" => ColumnType.Double,
            _ => ColumnType.Character,
        };

    public override ValueRange? RangeOf(RowGroup group) => new(0, double.PositiveInfinity);

    public override IEnumerable<Finding> InvalidCells() =>
        [
            .. OneOf("target", Targets),
            .. OneOf("type", "quantile", "point"),
            .. hubFolder is not null && HubPlaces.Populations(hubFolder, PlacesFile) is { Count: > 0 } places
                ? OneOf("location", [.. places.Keys.Select(place => place.Value)])
                : Cells("location", cell =>
                    cell is "US" or [>= '0' and <= '9', >= '0' and <= '9']
                        ? null
                        : ("is no place", "Write US or a two-digit FIPS code.")
                ),
            .. IdsOf(
                OutputType.Quantile,
                (group, id) => RequiredIds(group).Contains(id),
                "Use the 23 levels 0.01, 0.025, 0.05 to 0.95 by 0.05, 0.975 and 0.99."
            ),
            .. IdsOf(OutputType.Median, (_, id) => id is null, "A point has no level: write NA."),
        ];

    private sealed class ModelFolder(string? modelId)
        : Check<FixedRulesSubmission>("file_location", "The folder is named after the model.")
    {
        protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file) =>
            file.Folder.Name == modelId
                ? []
                :
                [
                    new(
                        $"The file lies in the folder \"{file.Folder.Name}\".",
                        $"Move it to data-forecasts/{modelId}/."
                    ),
                ];
    }

    /// <summary>
    /// One week ahead is the current week for a forecast of Sunday or Monday, and the next week for a later one.
    /// </summary>
    private sealed class EndDates()
        : Check<FixedRulesSubmission>(
            "horizon_timediff",
            "Each target_end_date follows from its forecast_date and target."
        )
    {
        protected override IEnumerable<Finding> Inspect(FixedRulesSubmission file)
        {
            foreach (
                var rows in file.Groups.GroupBy(group =>
                    (Made: group.Task[0], Target: group.Task[1], End: group.Task[2])
                )
            )
            {
                if (
                    !PlainText.TryDate(rows.Key.Made, out var made)
                    || made.Year is < EpiCalendar.FirstYear or > EpiCalendar.LastYear
                )
                {
                    continue;
                }

                var firstWeekEnd = EpiCalendar.Mmwr.WeekEnd(made.AddDays(5));
                var end = firstWeekEnd.AddDays(7 * Array.IndexOf(Targets, rows.Key.Target)).Iso();
                if (end != rows.Key.End)
                {
                    yield return file.At(
                        rows.SelectMany(group => group.Rows),
                        $"target_end_date is {rows.Key.End ?? "NA"} for \"{rows.Key.Target}\" from {made.Iso()}.",
                        $"Write {end}."
                    );
                }
            }
        }
    }
}
