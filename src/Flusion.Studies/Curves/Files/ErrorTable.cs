namespace Flusion.Studies.Curves;

/// <summary>
/// Where methods are compared with each other. A part that does not apply, or has been averaged over, is empty.
/// </summary>
internal readonly record struct ComparisonScope(
    string Location,
    string Season,
    string Feature,
    DateOnly? Origin = null
);

/// <summary>One method's errors in one scope.</summary>
/// <param name="Scope">Where.</param>
/// <param name="Model">The method.</param>
/// <param name="Values">One for each of the table's measures; NaN if there is none.</param>
internal sealed record ErrorRow(ComparisonScope Scope, string Model, IReadOnlyList<double> Values)
{
    /// <summary>The number of prediction times.</summary>
    public int? Count { get; init; }

    /// <summary>The share of the forecasts in which the feature never occurs.</summary>
    public double Missed { get; init; } = double.NaN;
}

/// <summary>What the error step gives and the ranking steps take.</summary>
internal sealed record ErrorTable(IReadOnlyList<string> Measures, IReadOnlyList<ErrorRow> Rows)
{
    /// <summary>Whether the values are ranks already, which are averaged as they are.</summary>
    public bool HoldsRanks { get; init; }

    public ResultTable ToTable()
    {
        (string, Func<ErrorRow, object?>)[] origin = Rows.Any(row => row.Scope.Origin is not null)
            ? [("origin_date", row => row.Scope.Origin)]
            : [];
        return ResultTable.Of(
            Rows,
            [
                ("location", row => row.Scope.Location),
                ("season", row => row.Scope.Season),
                ("feature", row => row.Scope.Feature),
                .. origin,
                ("model_id", row => row.Model),
                ("n", row => row.Count),
                ("missed", row => row.Missed),
                .. Measures.Select((measure, index) => (measure, (Func<ErrorRow, object?>)(row => row.Values[index]))),
            ]
        );
    }
}
