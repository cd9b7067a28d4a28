using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Each series' trend and forecasts, in a table that the reader can search and sort.</summary>
/// <param name="Section">Where it stands.</param>
/// <param name="Outlooks">One for each quantity, the main one first.</param>
internal sealed record ForecastTableView(ReportSection Section, IReadOnlyList<Outlook> Outlooks)
    : ReportView(Section, new Message("page-table"))
{
    /// <summary>The page holds no more series than this, so that its size is bounded.</summary>
    public const int MostSeries = 5000;

    private static readonly double[] Levels = [0.025, 0.25, 0.5, 0.75, 0.975];

    public override string Script => "forecast-table";

    public override bool IsEmpty => Outlooks.Count == 0;

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words)
    {
        json.WriteStrings("targets", Outlooks.Select(outlook => outlook.Target.Target));
        json.WriteStrings(
            "trends",
            Enum.GetValues<Trend>().Select(trend => words.Statement(trend.Words()).Capitalised())
        );
        json.WriteStrings("trendStyles", Enum.GetValues<Trend>().Select(trend => trend.Style()));
        json.WriteStartArray("outlooks");
        foreach (var outlook in Outlooks)
        {
            json.WriteStartObject();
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
            json.WriteString("reportedOn", series.Reported.Date.Iso());
            json.WriteRounded("reported", series.Reported.Value);
            json.WriteRounded("estimate", series.Estimate);
            json.WriteBoolean("doubted", series.Doubt is not null);
            WriteForecasts(json, series, outlook.Dates);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteForecasts(Utf8JsonWriter json, SeriesOutlook series, IReadOnlyList<DateOnly> dates)
    {
        json.WriteStartArray("forecasts");
        foreach (var date in dates)
        {
            json.WriteStartArray();
            if (series.Forecasts.TryGetValue(date, out var prediction))
            {
                foreach (var level in Levels)
                {
                    json.WriteRoundedValue(SeriesOutlook.QuantileOf(prediction, level));
                }
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
