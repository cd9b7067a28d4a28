namespace Flusion.Hubs;

/// <summary>The file formats in which forecasts are written.</summary>
internal enum HubFileFormat
{
    Csv,
    Parquet,
}

/// <summary>Writes <c>model-output/team-model/date-team-model.csv</c> or <c>.parquet</c>.</summary>
internal sealed record HubverseWriter(HubFileFormat Format = HubFileFormat.Csv) : HubWriter
{
    /// <summary>The hub's columns; if null, the usual ones and any further task ids that the forecasts have.</summary>
    public IReadOnlyList<HubColumn>? Columns { get; init; }

    public override string PathOf(string hubFolder, ModelName model, DateOnly referenceDate) =>
        Path.Combine(
            hubFolder,
            HubLayout.Hubverse.OutputFolder,
            model.Id,
            $"{referenceDate.Iso()}-{model.Id}.{(Format == HubFileFormat.Csv ? "csv" : "parquet")}"
        );

    public override IEnumerable<string> OtherFormatsOf(string path) =>
        [Path.ChangeExtension(path, Format == HubFileFormat.Csv ? "parquet" : "csv")];

    protected override void WriteRound(Stream stream, IReadOnlyList<Forecast> forecasts)
    {
        var columns = Columns ?? HubColumn.For(forecasts);
        var rows = forecasts.SelectMany(forecast =>
            Enumerable
                .Range(0, forecast.Prediction.Values.Length)
                .Select(index => columns.Select(column => column.CellOf(forecast, index)).ToArray())
        );
        if (Format == HubFileFormat.Csv)
        {
            var listed = columns.SelectMany(column => column.Listed).ToHashSet();
            HubCsv.Write(stream, [.. columns.Select(column => column.Name)], rows, listed);
        }
        else
        {
            HubParquet.Write(stream, columns, [.. rows]);
        }
    }
}
