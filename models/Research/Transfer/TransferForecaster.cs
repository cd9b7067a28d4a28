using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Models.Research.Transfer;

/// <summary>Trains <see cref="OutbreakGbq"/> for the steps that a round asks for, and forecasts with it.</summary>
/// <param name="trees">The settings of each fit.</param>
/// <param name="readOutbreaks">Gives the outbreaks to learn from; null to learn from the snapshot's places.</param>
internal sealed class TransferForecaster(TreeOptions trees, Func<IReadOnlyList<Outbreak>>? readOutbreaks) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var round = snapshot.Round;
        var signal = snapshot.Signals[request.Signal];
        if (signal.Unit == SignalUnit.Proportion)
        {
            return LeaveAllOut(request, context, new Message("needs-counts"));
        }

        var daysAhead = request
            .Locations.SelectMany(place => signal.Series[place].StepsAhead(round, request.Horizons))
            .Select(ahead => ahead.Step * round.StepDays)
            .Distinct()
            .Order()
            .ToList();
        var training = readOutbreaks?.Invoke() ?? [.. signal.Series.Keys.Select(OutbreakIn)];
        OutbreakGbq model;
        try
        {
            model = new OutbreakGbq(training, daysAhead, context, trees, round.StepDays);
        }
        catch (InputException) when (readOutbreaks is null)
        {
            return LeaveAllOut(request, context, new Message("needs-outbreaks"));
        }

        using (model)
        {
            return model.Forecast(snapshot, request, context);
        }

        Outbreak OutbreakIn(LocationCode place) => DailyOutbreak.In(snapshot, request.Signal, place);
    }

    private static ForecastResult LeaveAllOut(ForecastRequest request, FitContext context, Message reason) =>
        PlaceForecast.Collect(request, context, (_, _) => PlaceForecast.LeftOut(reason));
}
