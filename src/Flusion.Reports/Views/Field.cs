using System.Text.Json;

namespace Flusion.Reports;

/// <summary>A column of a table, as an axis of a chart or a column on the page.</summary>
/// <param name="Column">The column's name. Its cells decide whether an axis shows numbers, dates or categories.</param>
/// <param name="Title">
/// With the unit. <c>{name}</c> stands for that column's value in the rows chosen, such as a selector's.
/// </param>
internal sealed record Field(string Column, PageText Title)
{
    /// <summary>A logarithmic scale.</summary>
    public bool Log { get; init; }

    /// <summary>The values are shares of 1, shown as percentages.</summary>
    public bool Percent { get; init; }

    /// <summary>An axis that starts at zero, whatever the values.</summary>
    public bool FromZero { get; init; }

    /// <summary>The values are changes, so a rise gets its sign too.</summary>
    public bool Signed { get; init; }

    /// <summary>In a table, the column is left out unless most of the rows have a value in it.</summary>
    public bool Optional { get; init; }

    /// <summary>Digits after the point; three or four significant digits if left out.</summary>
    public int? Decimals { get; init; }

    /// <summary>
    /// A value to compare with: a dashed line on an axis, the neutral colour in a heat map or a table.
    /// </summary>
    public double? Reference { get; init; }

    /// <summary>
    /// With <see cref="Max"/>, the widest range shown, so that one wild value does not flatten the rest.
    /// </summary>
    public double? Min { get; init; }

    public double? Max { get; init; }

    /// <summary>In a table, the values are reports of this quantity, and are written as everywhere else.</summary>
    public Quantity? Reported { get; init; }

    /// <summary>The same for estimates.</summary>
    public Quantity? Estimate { get; init; }

    /// <summary>In a table, the values are chances, of which none is shown as certain.</summary>
    public bool IsChance { get; init; }

    /// <summary>A column of relative changes.</summary>
    public static Field Change(string column) =>
        new(column, new Message("page-change"))
        {
            Percent = true,
            Signed = true,
            Decimals = 0,
            Reference = 0,
        };

    public void Write(Utf8JsonWriter json, MessageWriter words)
    {
        json.WriteStartObject();
        json.WriteString("column", Column);
        json.WriteString("title", Title.In(words));
        json.WriteBoolean("log", Log);
        json.WriteBoolean("percent", Percent);
        json.WriteBoolean("isChance", IsChance);
        json.WriteBoolean("fromZero", FromZero);
        json.WriteBoolean("signed", Signed);
        json.WriteBoolean("optional", Optional);
        json.WriteRounded("decimals", Decimals);
        json.WriteRounded("reference", Reference);
        json.WriteRounded("min", Min);
        json.WriteRounded("max", Max);
        json.WriteQuantity("reported", Reported);
        json.WriteQuantity("estimate", Estimate);
        json.WriteEndObject();
    }
}
