using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Turns the settings of a <see cref="Choice"/> into the options of the reader, and back.</summary>
internal static class TableSettings
{
    /// <summary>
    /// The shape with these settings. A condition is added to those that it has, and any other setting replaces what it
    /// said. Settings that are not a shape's are passed over.
    /// </summary>
    public static TableShape With(this TableShape shape, IEnumerable<Setting> settings)
    {
        var given = ValuesByName(settings);
        var chosen = new TableShape
        {
            Value = [.. given["value"]],
            DateColumn = given["date_column"].LastOrDefault(),
            By = [.. given["by"]],
            Where = [.. shape.Where.Union(given["where"])],
            Period = ChoiceOf<Period>(given, "period"),
            Dates = ChoiceOf<DatePosition>(given, "dates"),
            WeekEnds = ChoiceOf<DayOfWeek>(given, "week_ends"),
            Absent = ChoiceOf<AbsentMeaning>(given, "absent"),
            Rows = ChoiceOf<RowMeaning>(given, "rows"),
            Values = ChoiceOf<ValueMeaning>(given, "values"),
            ReportDate = given["report_date"].LastOrDefault(),
            Using = [.. given["using"]],
        };
        return chosen.Over(shape);
    }

    /// <summary>The options with these settings. Settings that are not about text are passed over.</summary>
    public static TextOptions With(this TextOptions text, IEnumerable<Setting> settings)
    {
        var given = ValuesByName(settings);
        var chosen = new TextOptions
        {
            DateOrder = ChoiceOf<DateOrder>(given, "date_order"),
            DecimalMark = ChoiceOf<DecimalMark>(given, "decimal_mark"),
            Encoding = given["encoding"].LastOrDefault(),
            Sheet = given["sheet"].LastOrDefault(),
        };
        return chosen.Over(text);
    }

    /// <summary>All that a shape says, with a setting for each item of a list.</summary>
    public static List<Setting> ToSettings(this TableShape shape) =>
        [
            .. Named("value", [.. shape.Value]),
            .. Named("date_column", shape.DateColumn),
            .. Named("by", [.. shape.By]),
            .. Named("where", [.. shape.Where]),
            .. Chosen("period", shape.Period),
            .. Chosen("dates", shape.Dates),
            .. Chosen("week_ends", shape.WeekEnds),
            .. Chosen("absent", shape.Absent),
            .. Chosen("rows", shape.Rows),
            .. Chosen("values", shape.Values),
            .. Named("report_date", shape.ReportDate),
            .. Named("using", [.. shape.Using]),
        ];

    /// <summary>All that the options say.</summary>
    public static List<Setting> ToSettings(this TextOptions text) =>
        [
            .. Chosen("date_order", text.DateOrder),
            .. Chosen("decimal_mark", text.DecimalMark),
            .. Named("encoding", text.Encoding),
            .. Named("sheet", text.Sheet),
        ];

    private static IEnumerable<Setting> Named(string name, params string?[] values) =>
        values.OfType<string>().Select(value => new Setting(name, value));

    private static IEnumerable<Setting> Chosen(string name, Enum? choice) =>
        choice is null ? [] : [new Setting(name, choice)];

    private static ILookup<string, string> ValuesByName(IEnumerable<Setting> settings) =>
        settings.Where(each => each.Value is not null).ToLookup(each => each.Name, each => each.Value!);

    private static T? ChoiceOf<T>(ILookup<string, string> given, string name)
        where T : struct, Enum
    {
        if (given[name].LastOrDefault() is not { } typed)
        {
            return null;
        }

        foreach (var choice in Enum.GetValues<T>())
        {
            if (CellText.Key(choice.ToString()) == CellText.Key(typed))
            {
                return choice;
            }
        }

        var known = Enum.GetValues<T>().Select(choice => new Setting(name, choice).Value).ToList();
        throw new InputException(
            new Message(
                "unknown-choice",
                ("setting", new Setting(name)),
                ("value", CellText.Shown(typed)),
                ("known", known)
            )
        );
    }
}
