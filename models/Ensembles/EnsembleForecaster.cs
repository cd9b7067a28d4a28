namespace Flusion.Models.Ensembles;

/// <summary>Runs its members side by side and combines what they give. A place needs only one of them.</summary>
internal sealed class EnsembleForecaster(IReadOnlyList<(string Name, IForecaster Model)> members, Combiner combiner)
    : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var results = context.Workers.Map(members, member =>
            (member.Name, Result: member.Model.Forecast(snapshot, request, context))
        );

        // Paths from only some members would contradict the quantiles of all.
        var keepPaths = results.All(member =>
            member.Result.Forecasts.Count == 0
            || member.Result.Forecasts.Any(forecast => forecast.Prediction is SamplePrediction)
        );
        var forecasts = (
            combiner with
            {
                SampleCount = request.Paths > 0 ? request.Paths : null,
                Seed = context.Seed,
            }
        ).Combine(
            results.Select(member => new ModelForecasts(
                member.Name,
                [.. member.Result.Forecasts.Where(forecast => keepPaths || forecast.Prediction is not SamplePrediction)]
            )),
            context.Workers
        );

        var covered = PlacesOf(forecasts);
        return new ForecastResult(forecasts)
        {
            Members = results,
            Reasons = request
                .Locations.Where(place => !covered.Contains(place))
                .ToDictionary(place => place, place => WhyNoneHas(place, results)),
            Messages =
            [
                .. results.SelectMany(member => member.Result.Messages).Distinct(),
                .. results.SelectMany(member => PlacesLacking(member.Name, member.Result, covered, snapshot.Geography)),
            ],
        };
    }

    private static HashSet<LocationCode> PlacesOf(IEnumerable<Forecast> forecasts) =>
        [.. forecasts.Select(forecast => forecast.Task.Location)];

    private static Message ReasonFor(LocationCode place, ForecastResult result) =>
        result.Reasons.GetValueOrDefault(place) ?? new Message("no-reason");

    private static Message WhyNoneHas(LocationCode place, (string Name, ForecastResult Result)[] results)
    {
        var reasons = results
            .GroupBy(member => ReasonFor(place, member.Result), member => member.Name)
            .Select(members => new Message(
                "reason-of-members",
                ("reason", members.Key),
                ("members", members.ToList())
            ));
        return new Message("reasons", ("reasons", reasons.ToList()));
    }

    private static IEnumerable<Message> PlacesLacking(
        string name,
        ForecastResult result,
        HashSet<LocationCode> covered,
        Geography geography
    ) =>
        covered
            .Except(PlacesOf(result.Forecasts))
            .Order(LocationCode.Order)
            .GroupBy(place => ReasonFor(place, result), place => geography[place])
            .Select(places => new Message(
                "member-lacks",
                ("member", name),
                ("places", places.ToList()),
                ("reason", places.Key)
            ));
}
