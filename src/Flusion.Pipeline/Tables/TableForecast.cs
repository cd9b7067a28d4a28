using Flusion.IO.UserTables;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// The forecast of a user's table. In each task, the location is a series' name, the reference date is the end of the
/// newest period that was known, the horizon is the steps after it, and the end date is that of the period forecast.
/// </summary>
/// <param name="Table">The table as it was understood.</param>
/// <param name="Forecasts">
/// Quantiles, in the order of the table's series and then by horizon. Horizons up to 0 are estimates of periods whose
/// values are still being reported.
/// </param>
internal sealed record TableForecast(UserTable Table, IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>The same forecast as the run made it; null on the page of a backtest.</summary>
    public RoundForecast? Round { get; init; }

    /// <summary>The totals, and the answers to the user's questions.</summary>
    public Answers Answers { get; init; } = Answers.None;

    /// <summary>The draws of a series, up to the last step; null on the page of a backtest.</summary>
    public Func<LocationCode, SeriesPaths>? SamplesOf { get; init; }

    /// <summary>The warnings of the forecast; those of reading are in <see cref="Table"/>.</summary>
    public IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>What each leading signal did.</summary>
    public IReadOnlyList<Message> Signals { get; init; } = [];

    /// <summary>What the folder of results has kept of the table's earlier forecasts.</summary>
    public EarlierRuns Earlier { get; init; } = new([]);

    /// <summary>The reported values that the model doubted, dated as the table's periods are.</summary>
    public IReadOnlyList<DoubtCase> Doubts { get; init; } = [];
}
