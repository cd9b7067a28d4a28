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
            LeftOut = request
                .Locations.Where(place => !covered.Contains(place))
                .ToDictionary(place => place, place => WhyNoneHas(place, results)),
            Warnings =
            [
                .. results.SelectMany(member => member.Result.Warnings).Distinct(),
                .. results.SelectMany(member => PlacesLacking(member.Name, member.Result, covered, snapshot.Geography)),
            ],
        };
    }

    private static HashSet<LocationCode> PlacesOf(IEnumerable<Forecast> forecasts) =>
        [.. forecasts.Select(forecast => forecast.Task.Location)];

    private static string ReasonFor(LocationCode place, ForecastResult result) =>
        result.LeftOut.GetValueOrDefault(place, "it gave no forecast");

    private static string WhyNoneHas(LocationCode place, (string Name, ForecastResult Result)[] results) =>
        string.Join(
            "; ",
            results
                .GroupBy(member => ReasonFor(place, member.Result), member => member.Name)
                .Select(reason => $"{reason.Key} ({Wording.List(reason)})")
        );

    private static IEnumerable<string> PlacesLacking(
        string name,
        ForecastResult result,
        HashSet<LocationCode> covered,
        Geography geography
    ) =>
        covered
            .Except(PlacesOf(result.Forecasts))
            .Order(LocationCode.Order)
            .GroupBy(place => ReasonFor(place, result), geography.Describe)
            .Select(reason =>
                $"The member {name} lacks {Wording.List(reason)}: {reason.Key}. The other members take its share."
            );
}
