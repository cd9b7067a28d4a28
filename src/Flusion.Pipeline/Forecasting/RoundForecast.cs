namespace Flusion.Pipeline.Forecasting;

/// <summary>Every model's forecasts for one round.</summary>
/// <param name="Run">The configuration and the data.</param>
/// <param name="Snapshot">What was known.</param>
/// <param name="Submissions">One for each model.</param>
internal record RoundForecast(ForecastRun Run, Snapshot Snapshot, IReadOnlyList<Submission> Submissions);
