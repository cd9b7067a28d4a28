using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.App.Pages;

/// <summary>The settings that the app offers, and what it calls them and their values.</summary>
internal static class SettingLabels
{
    private static readonly Dictionary<string, Message> Labels = new()
    {
        ["value"] = new Message("app-set-value"),
        ["date_column"] = new Message("app-set-date-column"),
        ["by"] = new Message("app-set-by"),
        ["where"] = new Message("app-set-where"),
        ["period"] = new Message("app-set-period"),
        ["dates"] = new Message("app-set-dates"),
        ["week_ends"] = new Message("app-set-week-ends"),
        ["absent"] = new Message("app-set-absent"),
        ["rows"] = new Message("app-set-rows"),
        ["values"] = new Message("app-set-values"),
        ["report_date"] = new Message("app-set-report-date"),
        ["date_order"] = new Message("app-set-date-order"),
        ["decimal_mark"] = new Message("app-set-decimal-mark"),
        ["encoding"] = new Message("app-set-encoding"),
        ["sheet"] = new Message("app-set-sheet"),
        ["steps"] = new Message("app-set-steps"),
        ["total"] = new Message("app-set-total"),
        ["peak"] = new Message("app-set-peak"),
        ["threshold"] = new Message("app-set-threshold"),
        ["channel"] = new Message("app-set-channel"),
        ["using"] = new Message("app-set-using"),
        ["samples"] = new Message("app-set-samples"),
        ["trust"] = new Message("app-set-trust"),
    };

    public static IEnumerable<string> Names => Labels.Keys;

    public static bool IsKnown(string name) => Labels.ContainsKey(name);

    public static Message Of(string name) => Labels[name];

    /// <summary>How a message refers to a setting. One that has no control keeps its flag.</summary>
    public static Message InText(Setting setting)
    {
        if (!Labels.TryGetValue(setting.Name, out var label))
        {
            return Message.Verbatim(setting.AsFlag());
        }

        var value = OptionsOf(setting.Name).Find(option => option.Value == setting.Value).Label
            ?? (object?)setting.Value;
        return value is null
            ? new Message("app-setting", ("label", label))
            : new Message("app-setting-with-value", ("label", label), ("value", value));
    }

    /// <summary>The values of a setting that has a fixed set of them; none for any other.</summary>
    public static List<(string Value, Message Label)> OptionsOf(string name) =>
        name switch
        {
            "period" => Each<Period>(period => period.Noun()),
            "dates" => Each<DatePosition>(choice => new Message("app-option-dates", ("choice", choice))),
            "week_ends" => Each<DayOfWeek>(day => new Message("app-option-weekday", ("day", AnyDateOn(day)))),
            "absent" => Each<AbsentMeaning>(choice => new Message("app-option-absent", ("choice", choice))),
            "rows" => Each<RowMeaning>(choice => new Message("app-option-rows", ("choice", choice))),
            "values" => Each<ValueMeaning>(choice => new Message("app-option-values", ("choice", choice))),
            "date_order" => Each<DateOrder>(choice => new Message("app-option-date-order", ("choice", choice))),
            "decimal_mark" => Each<DecimalMark>(choice => new Message("app-option-decimal-mark", ("choice", choice))),
            "channel" => Each<ChannelMethod>(choice => new Message("app-option-channel", ("choice", choice))),
            _ => [],
        };

    private static List<(string, Message)> Each<T>(Func<T, Message> label)
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(each => (new Setting("", each).Value!, label(each)))];

    // Day number 0 is a Monday.
    private static DateOnly AnyDateOn(DayOfWeek day) => DateOnly.FromDayNumber((int)day + 6);
}
