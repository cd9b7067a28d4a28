using System.IO.Compression;
using System.Text.Json;

namespace Flusion.Reports;

/// <summary>The forms that keep the page's data small.</summary>
internal static class PageJson
{
    private const int SignificantDigits = 6;
    private const int MostDecimals = 15;

    /// <summary>
    /// Six significant digits, or all those before the point. JSON has no NaN or infinity, so they become null.
    /// </summary>
    public static void WriteRoundedValue(this Utf8JsonWriter json, double value)
    {
        if (!double.IsFinite(value))
        {
            json.WriteNullValue();
        }
        else if (double.IsInteger(value) && Math.Abs(value) < int.MaxValue)
        {
            json.WriteNumberValue((int)value);
        }
        else
        {
            var decimals = SignificantDigits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
            json.WriteNumberValue(decimals > MostDecimals ? value : Math.Round(value, Math.Max(0, decimals)));
        }
    }

    public static void WriteRoundedValues(this Utf8JsonWriter json, ReadOnlySpan<double> values)
    {
        json.WriteStartArray();
        foreach (var value in values)
        {
            json.WriteRoundedValue(value);
        }

        json.WriteEndArray();
    }

    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteRoundedValue(value ?? double.NaN);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    /// <summary>What the script needs to write a quantity's values; nothing without a quantity.</summary>
    public static void WriteQuantity(this Utf8JsonWriter json, string name, Quantity? quantity)
    {
        if (quantity is not null)
        {
            json.WriteStartObject(name);
            json.WriteBoolean("isCount", quantity.IsCount);
            json.WriteRounded("hundredPercent", quantity.HundredPercent);
            json.WriteEndObject();
        }
    }

    /// <summary>Writes a value as deflated JSON in Base64, which the page unpacks when a view first needs it.</summary>
    public static void WritePackedValue(this Utf8JsonWriter json, Action<Utf8JsonWriter> write)
    {
        using var packed = new MemoryStream();
        using (
            var deflater = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 4 }, leaveOpen: true)
        )
        using (var inner = new Utf8JsonWriter(deflater))
        {
            write(inner);
        }

        json.WriteBase64StringValue(packed.GetBuffer().AsSpan(0, (int)packed.Length));
    }
}
