using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// Writes <c>data-forecasts/team-model/date-team-model.csv</c>, in FluSight's layout of 2022 and 2023.
/// </summary>
internal sealed record FluSight2022Writer : HubWriter
{
    public override string PathOf(string hubFolder, ModelName model, DateOnly referenceDate) =>
        Path.Combine(hubFolder, HubLayout.FluSight2022.OutputFolder, model.Id, $"{referenceDate.Iso()}-{model.Id}.csv");

    protected override void WriteRound(Stream stream, IReadOnlyList<Forecast> forecasts) =>
        HubCsv.Write(stream, [.. HubLayout.FluSight2022.Columns], forecasts.SelectMany(RowsOf));

    private static IEnumerable<string?[]> RowsOf(Forecast forecast)
    {
        var (task, prediction) = forecast;
        if (HubLayout.FluSight2022.Adapt(forecast)?.Task != task)
        {
            throw new InputException(
                $"FluSight's 2022 layout cannot hold the {prediction.Type.Name()} forecasts of "
                    + $"\"{task.Target}\" as they are.",
                "It has quantiles and points by place and weeks ahead of a Monday; \"flusion convert\" makes those."
            );
        }

        return prediction.Values.Select(
            (value, index) =>
                new[]
                {
                    task.ReferenceDate.Iso(),
                    FluSight2022Layout.TargetOf(task),
                    task.TargetEndDate?.Iso(),
                    task.Location.Value,
                    prediction is QuantilePrediction ? "quantile" : "point",
                    prediction.IdAt(index),
                    value.Text(),
                }
        );
    }
}
