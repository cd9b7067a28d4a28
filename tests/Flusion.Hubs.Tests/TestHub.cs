using Flusion.IO.Tables;

namespace Flusion.Hubs.Tests;

/// <summary>A hub in a temporary folder, which keeps the warnings of its readers.</summary>
internal sealed class TestHub : IDisposable, IRunLog
{
    public const string Header =
        "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n";

    public TempFolder Folder { get; } = new();

    public List<string> Warnings { get; } = [];

    /// <summary>Three quantiles around a median, for horizon 0 of 2024-01-06.</summary>
    public static string Rows(string place = "06", int median = 2) =>
        string.Concat(
            new[] { "0.25", "0.5", "0.75" }.Select(
                (level, index) => $"2024-01-06,cases,0,2024-01-06,{place},quantile,{level},{median + index - 1}\n"
            )
        );

    public static string Describe(Forecast forecast) =>
        $"{forecast.Task.ReferenceDate.Iso()} {forecast.Task.Target} {forecast.Task.Location} "
        + $"{forecast.Task.Horizon} {forecast.Task.TargetEndDate?.Iso()} "
        + string.Join(
            ' ',
            forecast.Prediction.Values.Select((value, index) => $"{forecast.Prediction.IdAt(index)}={value.Text()}")
        );

    /// <summary>The forecasts of a single file.</summary>
    public static List<string> ReadFile(string name, string text)
    {
        using var hub = new TestHub();
        return [.. hub.Read(path: hub.Folder.Write(name, text)).Forecasts.Select(Describe)];
    }

    public string Submit(string model, string text, string round = "2024-01-06") =>
        Folder.Write($"model-output/{model}/{round}-{model}.csv", text);

    public HubForecasts Read(ForecastFilter filter = null, string path = null) =>
        HubReader.Read(HubFiles.Open([path ?? Folder.Root]), filter ?? new(), new Workers(1), this);

    public void Note(Message message) => Warnings.Add(message.ToString());

    public void Warn(Message message) => Warnings.Add(message.ToString());

    public IProgressCounter Start(Message title, long total) => SilentLog.Instance;

    public void Dispose() => Folder.Dispose();
}
