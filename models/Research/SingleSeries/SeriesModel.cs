using System.ComponentModel;

namespace Flusion.Models.Research.SingleSeries;

/// <summary>Where the values that a model is fitted to begin.</summary>
internal enum HistoryStart
{
    FirstValue,
    SeasonStart,
}

/// <summary>A model that is fitted to each place on its own, and whose forecasts are normal distributions.</summary>
internal abstract record SeriesModel : IModelOptions
{
    [Description(
        "Fit from the series' first value, or from the start of the current season. "
            + "Compartment models take the season if left out."
    )]
    public HistoryStart? Since { get; init; }

    [Description(
        "Behave as in the study by Béchade, Lundh and Gerlee, defects included, to compare with its stored forecasts."
    )]
    public bool Published { get; init; }

    internal virtual HistoryStart UsualStart => HistoryStart.FirstValue;

    /// <summary>The other signals that the model reads.</summary>
    internal virtual IEnumerable<string> CovariateSignals => [];

    /// <summary>Whether forecasts are kept between zero and the most that the signal can be.</summary>
    internal virtual bool IsBounded => !Published;

    internal abstract int ValuesNeeded { get; }

    public IForecaster Build(IModelCatalog catalog) => new SeriesForecaster(this);

    /// <summary>
    /// The same model, reading only those of its covariates that are among <paramref name="signals"/>.
    /// </summary>
    internal virtual SeriesModel WithCovariatesAmong(IReadOnlyCollection<string> signals) => this;

    /// <summary>
    /// Forecasts for 1 to <paramref name="steps"/> steps after the newest value; null if the fit fails.
    /// </summary>
    internal abstract NormalStep[]? Predict(History history, int steps);
}
