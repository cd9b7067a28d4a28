using System.Text.Json;
using System.Text.Json.Serialization;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Terminal;

/// <summary>
/// A line of JSON for each message, which the packages for Python and R read. The fields are promised in
/// docs/clients.md. Lines are plain ASCII, so the reader's code page does not matter.
/// </summary>
internal sealed class JsonLog(TextWriter error) : CommandLog
{
    private static readonly JsonSerializerOptions Style = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Lock gate = new();

    public override void Note(Message message) => Write("note", message, []);

    public override void Warn(Message message) => Write("warning", message, []);

    public override IProgressCounter Start(Message title, long total) => SilentLog.Instance;

    public override void Result(TableResult result)
    {
        var table = result.Forecast.Table;
        Write(
            new
            {
                Kind = "result",
                Files = result.Paths.Select(Path.GetFullPath),
                Groups = table.GroupNames,
                Series = table.Series.Select(series => new { series.Name, series.Labels }),
            }
        );
    }

    protected override void Error(Message message, IReadOnlyList<Choice> choices) => Write("error", message, choices);

    /// <summary>A setting as both Python and R write an argument.</summary>
    private static string AsArgument(Setting setting) =>
        setting.Value is { } value
            ? $"{setting.Name}=\"{value.Replace("\\", "\\\\").Replace("\"", "\\\"")}\""
            : $"`{setting.Name}`";

    private static Dictionary<string, string[]> ValuesByName(IEnumerable<Setting> settings) =>
        settings
            .GroupBy(setting => setting.Name, setting => setting.Value)
            .ToDictionary(values => values.Key, values => values.OfType<string>().ToArray());

    // The file and line stay out of the text, since a package names a row of the caller's data frame instead.
    private void Write(string kind, Message message, IReadOnlyList<Choice> choices)
    {
        var writer = Writer.Naming(AsArgument);
        var answers = choices.Select(choice => new
        {
            Meaning = writer.Statement(choice.Meaning),
            Settings = ValuesByName(choice.Settings),
        });
        Write(
            new
            {
                Kind = kind,
                message.Code,
                Text = Words(writer, message with { Where = null }, choices),
                message.Where?.File,
                Line = message.Where is { Line: > 0 } where ? where.Line : (int?)null,
                Choices = choices.Count > 0 ? answers : null,
            }
        );
    }

    private void Write(object line)
    {
        var json = JsonSerializer.Serialize(line, Style);
        lock (gate)
        {
            error.WriteLine(json);
        }
    }
}
