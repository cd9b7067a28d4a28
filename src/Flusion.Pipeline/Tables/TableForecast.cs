using Flusion.Evaluation;
using Flusion.IO.UserTables;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// The forecast of a user's table. In each task, the location is a series' name, the reference date is the end of the
/// newest period that was known, the horizon is the steps after it, and the end date is that of the period forecast.
/// </summary>
/// <param name="Table">The table as it was understood.</param>
/// <param name="Forecasts">
/// Quantiles, in the order of the table's series and then by horizon. Horizons up to 0 are nowcasts of periods whose
/// cases are still being reported, or fill in for a series that is late.
/// </param>
internal sealed record TableForecast(UserTable Table, IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>The warnings of the forecast; those of reading are in <see cref="Table"/>.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What else the model gave, such as the values that it doubted.</summary>
    public IReadOnlyList<object> Attachments { get; init; } = [];

    /// <summary>Null unless it was asked for.</summary>
    public TrackRecord? TrackRecord { get; init; }
}

/// <summary>How forecasts from earlier periods of the table would have done against a flat line.</summary>
/// <param name="Forecasts">The model's past forecasts, with tasks as in <see cref="TableForecast"/>.</param>
/// <param name="Scores">Their scores, where the outcome is known.</param>
/// <param name="FlatScores">The flat line's scores on the same tasks, in the same order.</param>
internal sealed record TrackRecord(
    IReadOnlyList<Forecast> Forecasts,
    IReadOnlyList<TaskScore> Scores,
    IReadOnlyList<TaskScore> FlatScores
)
{
    /// <summary>The result in plain sentences. They say so if there is too little to tell, or the flat line won.</summary>
    public string Verdict { get; init; } = "";

    /// <summary>Sentences on the method, such as that revised values were used.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];
}
