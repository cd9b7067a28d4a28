using Flusion.Hubs.Rules;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// The layout of the hubverse: task ids, then <c>output_type</c>, <c>output_type_id</c> and <c>value</c>.
/// </summary>
internal sealed class HubverseLayout(HubCalendar calendar) : HubLayout
{
    // Columns that people and their tools add, and that tell no tasks apart.
    private static readonly string[] Remarks =
    [
        "",
        "x",
        "1",
        "index",
        "unnamed0",
        "locationname",
        "abbreviation",
        "population",
        "roundid",
        "note",
        "notes",
        "remark",
        "remarks",
        "comment",
        "comments",
    ];

    public override string Name => "hubverse";

    public override HubCalendar Calendar => calendar;

    public override string OutputFolder => HubConfiguration.UsualOutputFolder;

    public override Geography Geography =>
        calendar.Weeks == EpiCalendar.Iso ? Influcast.Geography : UnitedStates.Geography;

    public override HubWriter Writer => new HubverseWriter();

    public override IReadOnlyList<string> Columns { get; } = ["output_type", "output_type_id", "value"];

    public override Forecast Adapt(Forecast forecast) => forecast;

    /// <summary>Rounds that end on Sundays are ISO weeks.</summary>
    public override HubLayout FittedTo(ForecastTable table) =>
        table.RowCount > 0
        && RowsOf(table, configuration: null).TaskAt(0).ReferenceDate.DayOfWeek == EpiCalendar.Iso.LastDayOfWeek
            ? new HubverseLayout(HubCalendar.Influcast)
            : this;

    public override ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration)
    {
        var (type, id) = (table.Ids("output_type"), table.Ids("output_type_id"));
        var (reference, end) = (table.FindIds(ColumnNames.ReferenceDate), table.FindIds(ColumnNames.TargetDate));
        var (target, horizon, location) = (
            table.FindIds("target"),
            table.FindIds("horizon"),
            table.FindIds("location")
        );
        var model = table.FindIds("model_id", "model");
        IdColumn[] named = [.. new[] { type, reference, end, target, horizon, location, model }.OfType<IdColumn>()];
        var others = OtherIdColumns(table, configuration).Except([id, .. named]).ToList();

        var (referenceAt, endAt, horizonAt) = (table.Dates(reference), table.Dates(end), table.Wholes(horizon));
        var (targetAt, locationAt) = (TypedCells.Texts(target), TypedCells.Texts(location));
        var dateInName = reference is null ? ForecastFile.DateInName(table.Path) : null;
        var declared = configuration
            ?.Rounds.SelectMany(round => round.ModelTasks)
            .SelectMany(task => task.Targets)
            .ToList()
            ?? [];
        var onlyTarget = declared.DistinctBy(each => each.Id).ToList() is [var only] ? only.Id : "";
        return new ForecastRows(
            [.. named, .. others],
            TaskAt,
            type.Parsed(row => TypeOf(table, type, row)),
            row => id[row],
            table.Column("value")
        )
        {
            ModelAt = model is null ? null : TypedCells.Texts(model),
        };

        ForecastTask TaskAt(int row)
        {
            var (name, steps, endDate) = (targetAt(row) ?? onlyTarget, horizonAt(row), endAt(row));
            var referenceDate = referenceAt(row)
                ?? dateInName
                ?? (reference is null && steps is { } back ? endDate?.AddDays(-back * StepDays(declared, name)) : null)
                ?? throw new InputException(
                    table.Where(row),
                    "the row has no reference date.",
                    $"Give it in a column named {ColumnNames.ReferenceDate[0]}."
                );
            endDate ??= steps is { } ahead ? referenceDate.AddDays(ahead * StepDays(declared, name)) : null;
            var place = new LocationCode(locationAt(row) ?? "");
            return new ForecastTask(referenceDate, name, place, steps, endDate) { OtherIds = OtherIdsAt(others, row) };
        }
    }

    public static OutputType TypeOf(ForecastTable table, IdColumn column, int row) =>
        table.Text(column, row) is var text
        && text.All(char.IsAsciiLetter)
        && Enum.TryParse(text, ignoreCase: true, out OutputType type)
            ? type
            : throw table.Fault(
                column,
                row,
                "an output type",
                "The types are quantile, pmf, cdf, sample, mean and median."
            );

    public static OtherTaskIds? OtherIdsAt(IReadOnlyList<IdColumn> columns, int row) =>
        columns.Count > 0 && columns.Where(column => column[row] is not null).ToList() is { Count: > 0 } filled
            ? new OtherTaskIds(filled.Select(column => KeyValuePair.Create(column.Name.Trim(), column[row]!.Trim())))
            : null;

    private static IEnumerable<IdColumn> OtherIdColumns(ForecastTable table, HubConfiguration? configuration) =>
        table
            .Columns.OfType<IdColumn>()
            .Where(column =>
                configuration?.Rounds.Any(round => round.TaskIds.Contains(column.Name.Trim()))
                ?? !Remarks.Contains(CellText.Key(column.Name))
            )
            .DistinctBy(column => column.Name.Trim());

    // Needed only where a file gives a horizon without its date.
    private static int StepDays(List<TargetMetadata> declared, string target) =>
        declared.Find(each => each.Id == target || each.Keys.Values.Contains(target))?.TimeUnit switch
        {
            "day" => 1,
            null or "week" => 7,
            var unit => throw new InputException(
                $"The horizons of \"{target}\" count in {unit}s, and give no date.",
                "Add the column target_end_date."
            ),
        };
}
