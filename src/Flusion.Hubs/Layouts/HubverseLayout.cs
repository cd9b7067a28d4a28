using Flusion.Hubs.Rules;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// The layout of the hubverse: task ids, then <c>output_type</c>, <c>output_type_id</c> and <c>value</c>.
/// </summary>
internal sealed class HubverseLayout(HubCalendar calendar, Geography geography) : HubLayout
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

    public override Geography Geography => geography;

    public override HubWriter Writer => new HubverseWriter();

    public override IReadOnlyList<string> Columns { get; } = ["output_type", "output_type_id", "value"];

    public override Forecast Adapt(Forecast forecast) => forecast;

    /// <summary>Weeks that all end on Sundays are ISO weeks, and the places tell the country.</summary>
    public override HubLayout FittedTo(ForecastTable table)
    {
        if (table.RowCount == 0)
        {
            return this;
        }

        var rows = RowsOf(table, configuration: null);
        var tasks = Enumerable.Range(0, table.RowCount).Select(rows.TaskAt).ToList();
        var weekEnds = tasks
            .Select(task => task.TargetEndDate)
            .OfType<DateOnly>()
            .DefaultIfEmpty(tasks[0].ReferenceDate);
        var hasIsoWeeks = weekEnds.All(day => day.DayOfWeek == EpiCalendar.Iso.LastDayOfWeek);
        var fitted = hasIsoWeeks ? HubCalendar.Influcast : calendar;
        var places = tasks.Select(task => task.Location.Value).ToHashSet();
        return new HubverseLayout(fitted, HubCountry.Of(places, fitted.Weeks));
    }

    public override ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration)
    {
        var type = table.Ids("output_type");
        var id = table.Ids("output_type_id");
        IdColumn? Find(string[] usual, Func<TaskIdNames, string> nameOf) =>
            table.FindIds(TaskIdNames.Candidates(configuration, usual, nameOf));

        var reference = Find(ColumnNames.ReferenceDate, names => names.RoundDate);
        var end = Find(ColumnNames.TargetDate, names => names.TargetDate);
        var target = table.FindIds("target");
        var horizon = Find(["horizon"], names => names.Horizon);
        var location = Find(["location"], names => names.Place);
        var model = table.FindIds("model_id", "model");
        IdColumn[] named = [.. new[] { type, reference, end, target, horizon, location, model }.OfType<IdColumn>()];
        var others = OtherIdColumns(table, configuration).Except([id, .. named]).ToList();

        var modelTasks = configuration?.Rounds.SelectMany(round => round.ModelTasks) ?? [];
        var declared = modelTasks.SelectMany(task => task.Targets).ToList();
        var onlyTarget = declared.DistinctBy(each => each.Id).ToList() is [var only] ? only.Id : "";
        var referenceAt = table.Dates(reference);
        var endAt = table.Dates(end);
        var horizonAt = table.Wholes(horizon);
        var targetAt = TargetsOf(table, target);
        var locationAt = TypedCells.Texts(location);
        var dateInName = reference is null ? ForecastFile.DateInName(table.Path) : null;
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
            var name = targetAt(row) ?? onlyTarget;
            var steps = horizonAt(row);
            var endDate = endAt(row);
            var start = referenceAt(row) ?? dateInName;
            if (start is null && reference is null && steps is { } back)
            {
                start = endDate?.AddDays(-back * StepDays(declared, name));
            }

            if (start is not { } referenceDate)
            {
                throw new InputException(
                    table.Where(row),
                    "the row has no reference date.",
                    $"Give it in a column named {ColumnNames.ReferenceDate[0]}."
                );
            }

            endDate ??= steps is { } ahead ? referenceDate.AddDays(ahead * StepDays(declared, name)) : null;
            steps ??= horizon is null ? WeeksBetween(referenceDate, endDate, TimeUnitOf(declared, name)) : null;
            var place = new LocationCode(locationAt(row) ?? "");
            return new ForecastTask(referenceDate, name, place, steps, endDate) { OtherIds = OtherIdsAt(others, row) };
        }
    }

    public static OutputType TypeOf(ForecastTable table, IdColumn column, int row)
    {
        var text = table.Text(column, row);
        if (text.All(char.IsAsciiLetter) && Enum.TryParse(text, ignoreCase: true, out OutputType type))
        {
            return type;
        }

        throw table.Fault(column, row, "an output type", "The types are quantile, pmf, cdf, sample, mean and median.");
    }

    public static OtherTaskIds? OtherIdsAt(IReadOnlyList<IdColumn> columns, int row) =>
        columns.Count > 0 && columns.Where(column => column[row] is not null).ToList() is { Count: > 0 } filled
            ? new OtherTaskIds(filled.Select(column => KeyValuePair.Create(column.Name.Trim(), column[row]!.Trim())))
            : null;

    // Targets that differ only in case are one, under the spelling that most rows have.
    private static Func<int, string?> TargetsOf(ForecastTable table, IdColumn? column)
    {
        var writtenAt = TypedCells.Texts(column);
        var counts = Enumerable.Range(0, table.RowCount).Select(writtenAt).OfType<string>().CountBy(name => name);
        var usual = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, _) in counts.OrderByDescending(count => count.Value))
        {
            usual.TryAdd(name, name);
        }

        return column?.Parsed(row => writtenAt(row) is { } name ? usual[name] : null) ?? writtenAt;
    }

    private static IEnumerable<IdColumn> OtherIdColumns(ForecastTable table, HubConfiguration? configuration) =>
        table
            .Columns.OfType<IdColumn>()
            .Where(column =>
                configuration?.Rounds.Any(round => round.TaskIds.Contains(column.Name.Trim()))
                ?? !Remarks.Contains(CellText.Key(column.Name))
            )
            .DistinctBy(column => column.Name.Trim());

    private static string? TimeUnitOf(List<TargetMetadata> declared, string target) =>
        declared.Find(each => each.Id == target || each.Keys.Values.Contains(target))?.TimeUnit;

    /// <summary>
    /// The horizon in a weekly hub that has no column for it; null if the dates are not whole weeks apart.
    /// </summary>
    private static int? WeeksBetween(DateOnly reference, DateOnly? end, string? timeUnit)
    {
        var days = end?.DayNumber - reference.DayNumber;
        return timeUnit == "week" && days % 7 == 0 ? days / 7 : null;
    }

    // Needed only where a file gives a horizon without its date.
    private static int StepDays(List<TargetMetadata> declared, string target) =>
        TimeUnitOf(declared, target) switch
        {
            "day" => 1,
            null or "week" => 7,
            var unit => throw new InputException(
                $"The horizons of \"{target}\" count in {unit}s, and give no date.",
                "Add the column target_end_date."
            ),
        };
}
