using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Each series' trend and forecasts, in a table that the reader can search and sort.</summary>
internal sealed record ForecastTableView : ReportView
{
    /// <summary>A row has room for this many dates. The script picks them, in Page/views/forecast-table.js.</summary>
    public const int MostDates = 6;

    /// <summary>The page holds no more series than this, so that its size is bounded.</summary>
    public const int MostSeries = 5000;

    private static readonly double[] Levels = [0.025, 0.25, 0.5, 0.75, 0.975];

    private readonly IReadOnlyList<Outlook> outlooks;
    private readonly bool isOfOneSeries;

    /// <param name="section">Where it stands.</param>
    /// <param name="outlooks">One for each target and model, the main ones first.</param>
    /// <param name="isOfOneSeries">Whether it has a row for each date of the series that the reader chooses.</param>
    public ForecastTableView(ReportSection section, IReadOnlyList<Outlook> outlooks, bool isOfOneSeries = false)
        : base(section, isOfOneSeries ? new Message("page-table-of-dates") : new Message("page-table"))
    {
        this.outlooks = outlooks;
        this.isOfOneSeries = isOfOneSeries;
    }

    public override string Script => isOfOneSeries ? "date-table" : "forecast-table";

    public override bool IsEmpty => outlooks.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words)
    {
        json.WriteStrings("targets", outlooks.Select(outlook => outlook.Target.Target).Distinct());
        if (isOfOneSeries)
        {
            return;
        }

        json.WriteStrings(
            "trends",
            Enum.GetValues<Trend>().Select(trend => words.Statement(trend.Words()).Capitalised())
        );
        json.WriteStrings("trendStyles", Enum.GetValues<Trend>().Select(trend => trend.Style()));
        json.WriteStartArray("outlooks");
        foreach (var outlook in outlooks)
        {
            json.WriteStartObject();
            json.WriteString("target", outlook.Target.Target);
            json.WriteString("model", outlook.Model);
            json.WriteString("date", outlook.Date.Iso());
            json.WriteStrings("dates", outlook.Dates.Select(date => date.Iso()));
            json.WriteNumber("count", outlook.Series.Count);
            json.WritePropertyName("series");
            json.WritePackedValue(packed => WriteSeries(packed, outlook, words));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteSeries(Utf8JsonWriter json, Outlook outlook, MessageWriter words)
    {
        var largestFirst = outlook
            .Series.OrderByDescending(series => series.Place.Scale)
            .ThenByDescending(series => series.Median);
        json.WriteStartArray();
        foreach (var series in largestFirst.Take(MostSeries))
        {
            json.WriteStartObject();
            json.WriteString("code", series.Place.Code.Value);
            json.WriteString("name", series.Place.Name);
            json.WriteNumber("trend", (int)series.Trend);
            json.WriteRounded("chance", Math.Round(series.ChanceOfRise, 2));
            json.WriteString("change", words.Statement(series.Change));
            json.WriteRounded("ratio", series.DampedRatio);
            json.WriteString("newestOn", series.Newest.Date.Iso());
            json.WriteRounded("newest", series.Newest.Value);
            json.WriteRounded("newestEstimate", series.NewestEstimate);
            json.WriteString("reportedOn", series.Reported.Date.Iso());
            json.WriteRounded("reported", series.Reported.Value);
            json.WriteRounded("estimate", series.Estimate);
            json.WriteBoolean("doubted", series.Doubt is not null);
            WriteForecasts(json, series);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>By date, with the estimates of the periods that are still being reported.</summary>
    private static void WriteForecasts(Utf8JsonWriter json, SeriesOutlook series)
    {
        json.WriteStartObject("forecasts");
        foreach (var (date, prediction) in series.Forecasts.OrderBy(forecast => forecast.Key))
        {
            json.WritePropertyName(date.Iso());
            json.WriteRoundedValues([.. Levels.Select(level => SeriesOutlook.QuantileOf(prediction, level))]);
        }

        json.WriteEndObject();
    }
}
