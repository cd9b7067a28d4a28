using System.Text.Json;

namespace Flusion.Pipeline;

/// <summary>Words messages for a program, which gives its settings as properties and arguments, and not as flags.</summary>
internal static class LibraryWords
{
    /// <summary>Settings that a program can only give in a configuration file, and the section of each.</summary>
    private static readonly Dictionary<string, string> Keys = new()
    {
        ["dates"] = "table",
        ["week_ends"] = "table",
        ["absent"] = "table",
        ["rows"] = "table",
        ["values"] = "table",
        ["report_date"] = "table",
        ["date_order"] = "data",
        ["decimal_mark"] = "data",
        ["encoding"] = "data",
        ["sheet"] = "data",
        ["trust"] = "review",
    };

    public static MessageWriter Writer { get; } = MessageWriter.English.Naming(NameOf);

    /// <summary>Does some work, and words any fault of the input for a program.</summary>
    public static T Run<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            fault.Writer = Writer;
            throw;
        }
    }

    private static string NameOf(Setting setting)
    {
        var text = JsonSerializer.Serialize(setting.Value);
        var (name, value) = setting.Name switch
        {
            "value" => ("TableColumns.Value", text),
            "date_column" => ("TableColumns.Date", text),
            "by" => ("TableColumns.By", $"[{text}]"),
            "where" => ("TableColumns.Where", $"[{text}]"),
            "using" => ("TableColumns.Using", $"[{text}]"),
            "period" => ("TableColumns.Period", $"TablePeriod.{Capitalised(setting.Value)}"),
            "as_of" => ("TableColumns.AsOf", text),
            _ => (null, text),
        };
        if (name is not null)
        {
            return setting.Value is null ? name : $"{name} = {value}";
        }

        var key = setting.Name switch
        {
            "no_doubt" => "the configuration's review.doubt: false",
            "model" => "the configuration's submit",
            _ => Keys.TryGetValue(setting.Name, out var section)
                ? $"the configuration's {section}.{setting.Name}"
                : setting.Name,
        };
        return setting.Value is null ? key : $"{key}: {value}";
    }

    private static string Capitalised(string? word) =>
        word is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";
}
