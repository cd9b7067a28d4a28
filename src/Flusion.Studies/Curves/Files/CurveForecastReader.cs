using Flusion.IO.Text;

namespace Flusion.Studies.Curves;

/// <summary>
/// Reads forecasts from a plain table: origin_date, date, location and value, and whatever makes them stochastic.
/// </summary>
internal static class CurveForecastReader
{
    private static readonly string[] OriginNames = ["origin_date", "origin", "prediction_time", "forecast_date"];

    /// <summary>Whether a path is such a table, and no hub's file or folder.</summary>
    public static bool Reads(string path, TextOptions options) =>
        CurveTable.HeaderOf(path, options, IsHeader) is not null;

    /// <exception cref="InputException">A cell is wrong, or the table has no forecast.</exception>
    public static IReadOnlyList<CurveForecastRow> Read(string path, TextOptions options)
    {
        using var table = TableReader.Open(path, options, IsHeader);
        var header = table.Header;
        var origin = header.Require(OriginNames);
        var date = header.Require("date");
        var value = header.Require("value", "mean");
        var weight = header.Find("weight");
        var variance = header.Find("variance");
        var size = header.Find(CurveTable.SampleSizeNames);
        var model = CurveTable.Names(table, header.Find(CurveTable.ModelNames), Path.GetFileNameWithoutExtension(path));
        var place = CurveTable.Names(table, header.Require(CurveTable.PlaceNames), "");
        var replicate = table.Memo(header.Find("replicate"), text => text);
        var rows = new List<CurveForecastRow>();
        while (table.Read())
        {
            var number = table.NotNegative(value);
            if (double.IsNaN(number))
            {
                continue;
            }

            var location = new LocationCode(place.Value);
            var row = new CurveForecastRow(model.Value, location, table.Date(origin), table.Date(date), number)
            {
                Source = table.Where,
                Replicate = replicate.Value,
                Weight = table.IsMissing(weight) ? 1 : table.NotNegative(weight),
                Variance = table.NotNegative(variance),
                SampleSize = table.SampleSize(size, variance),
            };
            rows.Add(row);
        }

        if (rows.Count == 0)
        {
            throw new InputException(
                new SourceLine(path),
                "the table has no forecast.",
                "Give rows with a value below the header."
            );
        }

        return rows;
    }

    private static bool IsHeader(TableHeader header) =>
        header.Has(OriginNames) && header.Has("date") && !header.Has("output_type");
}
