using System.Text.RegularExpressions;
using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// FluSight's layout of 2022 and 2023, which the COVID-19 hub shared. The Monday of the forecast is the reference date,
/// and "2 wk ahead inc flu hosp" is horizon 2 of "wk inc flu hosp". Horizon 1 ends on the Saturday after that Monday.
/// </summary>
internal sealed partial class FluSight2022Layout : HubLayout
{
    private const int MondayToSaturday = 5;

    public override string Name => "flusight-2022";

    public override HubCalendar Calendar => HubCalendar.FluSight;

    public override string OutputFolder => "data-forecasts";

    public override Geography Geography => UnitedStates.Geography;

    public override HubWriter Writer => new FluSight2022Writer();

    public override IReadOnlyList<string> Columns { get; } =
    ["forecast_date", "target", "target_end_date", "location", "type", "quantile", "value"];

    /// <summary>The text of the <c>target</c> column.</summary>
    public static string TargetOf(ForecastTask task) =>
        task.Target.Split(' ', 2) is [var unit and ("wk" or "day"), var quantity]
            ? $"{task.Horizon?.Text()} {unit} ahead {quantity}"
            : $"{task.Horizon?.Text()} wk ahead {task.Target}";

    public override DateOnly ParseDate(string text, string option) =>
        base.ParseDate(text, option).AddDays(text.Count(letter => letter == '-') == 2 ? 0 : -MondayToSaturday);

    /// <summary>
    /// A round that is named after its Saturday moves to that week's Monday, and horizon 0 becomes one week ahead.
    /// </summary>
    public override Forecast? Adapt(Forecast forecast)
    {
        if (
            forecast.Prediction.Type is not (OutputType.Quantile or OutputType.Median)
            || forecast.Task is not { TargetEndDate: { } end, Horizon: not null, OtherIds: null } task
        )
        {
            return null;
        }

        if (task.ReferenceDate.DayOfWeek != Calendar.Weeks.LastDayOfWeek)
        {
            return forecast;
        }

        var weeksAhead = ((end.DayNumber - task.ReferenceDate.DayNumber) / 7) + 1;
        var monday = task.ReferenceDate.AddDays(-MondayToSaturday);
        return end < task.ReferenceDate
            ? null
            : forecast with
            {
                Task = task with { ReferenceDate = monday, Horizon = weeksAhead },
            };
    }

    public override ForecastRows RowsOf(ForecastTable table, HubConfiguration? configuration)
    {
        var date = table.Ids("forecast_date");
        var target = table.Ids("target");
        var end = table.Ids("target_end_date");
        var location = table.Ids("location");
        var type = table.Ids("type");
        var level = table.Ids("quantile");
        var dateAt = table.Required(date, table.Dates(date));
        var endAt = table.Required(end, table.Dates(end));
        var placeAt = location.Parsed(row => new LocationCode(table.Text(location, row)));
        var targetAt = target.Parsed(row =>
            StepAhead().Match(table.Text(target, row)) is { Success: true } match
                ? (Name: $"{match.Groups["unit"].Value} {match.Groups["quantity"].Value}", Steps: match.Number("steps"))
                : throw table.Fault(target, row, "a target", "Write it like \"1 wk ahead inc flu hosp\".")
        );
        return new ForecastRows(
            [date, target, end, location, type],
            row => new ForecastTask(dateAt(row), targetAt(row).Name, placeAt(row), targetAt(row).Steps, endAt(row)),
            type.Parsed(row =>
                table.Text(type, row).ToLowerInvariant() switch
                {
                    "quantile" => OutputType.Quantile,
                    "point" => OutputType.Median,
                    _ => throw table.Fault(type, row, "a type of forecast", "The types are quantile and point."),
                }
            ),
            row => level[row],
            table.Column("value")
        );
    }

    [GeneratedRegex("^(?<steps>-?[0-9]{1,3}) (?<unit>wk|day) ahead (?<quantity>.+)$")]
    private static partial Regex StepAhead();
}
