using System.ComponentModel;

namespace Flusion.Models.Periods;

[OptionType("by_period")]
[Description("Runs one model for weeks, and others for days and for months.")]
internal sealed record ByPeriodOptions : IModelOptions
{
    [Description("The model for weeks, and for any period that names none.")]
    [RefersTo("models")]
    public required string Week { get; init; }

    [Description("The model for days.")]
    [RefersTo("models")]
    public string? Day { get; init; }

    [Description("The model for months.")]
    [RefersTo("models")]
    public string? Month { get; init; }

    public IForecaster Build(IModelCatalog catalog) => new Forecaster(period => catalog.Member(ModelFor(period)));

    private string ModelFor(Period period) =>
        period switch
        {
            Period.Day => Day ?? Week,
            Period.Month => Month ?? Week,
            _ => Week,
        };

    private sealed class Forecaster(Func<Period, IForecaster> modelFor) : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
            modelFor(snapshot.Round.Period).Forecast(snapshot, request, context);
    }
}

[OptionType("weekly_sums")]
[Description("Forecasts days by forecasting their weekly sums with another model, and sharing those out by weekday.")]
internal sealed record WeeklySumsOptions : IModelOptions
{
    [Description("The model for the weekly sums.")]
    [RefersTo("models")]
    public required string Model { get; init; }

    public IForecaster Build(IModelCatalog catalog) => new DailyForecaster(catalog.Member(Model));
}

[OptionType("monthly_regression")]
[Description("Forecasts months from the newest value, its change, and the same month of earlier years.")]
internal sealed record MonthlyRegressionOptions : IModelOptions
{
    public IForecaster Build(IModelCatalog catalog) => new MonthlyForecaster();
}

[OptionType("average")]
[Description("The mean of two models' quantiles, on the fourth-root scale.")]
internal sealed record AverageOptions : IModelOptions
{
    [Description("The first model.")]
    [RefersTo("models")]
    public required string Model { get; init; }

    [Description("The second model.")]
    [RefersTo("models")]
    public required string With { get; init; }

    public IForecaster Build(IModelCatalog catalog) =>
        new AverageForecaster(catalog.Member(Model), catalog.Member(With));
}
