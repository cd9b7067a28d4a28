using Flusion.Evaluation;

namespace Flusion.Studies.Curves;

/// <summary>Joins a hub's forecasts of single horizons into curves.</summary>
/// <param name="Target">The target with horizons.</param>
/// <param name="CutoffDays">How long before its reference date a round's data end.</param>
internal sealed record HubCurves(string Target, int CutoffDays)
{
    /// <summary>The feature that each season-wide target states, by the target's name.</summary>
    public IReadOnlyDictionary<string, string> FeatureOfTarget { get; init; } = new Dictionary<string, string>();

    public IEnumerable<CurveForecast> Of(ModelForecasts model) =>
        model
            .Forecasts.Where(forecast =>
                forecast.Task.Target == Target
                    ? forecast.Task.TargetEndDate is not null
                    : FeatureOfTarget.ContainsKey(forecast.Task.Target)
            )
            .GroupBy(forecast => (forecast.Task.Location, forecast.Task.ReferenceDate))
            .Select(round =>
                Assemble(model.ModelId, round.Key.Location, round.Key.ReferenceDate.AddDays(-CutoffDays), [.. round])
            );

    private CurveForecast Assemble(string model, LocationCode place, DateOnly origin, List<Forecast> forecasts)
    {
        if (
            forecasts.Find(forecast => forecast.Task.OtherIds is not null) is { } other
            && forecasts.Exists(forecast => !Equals(forecast.Task.OtherIds, other.Task.OtherIds))
        )
        {
            throw new InputException(
                $"{model} has several curves for {place} in one round, such as that of {other.Task.OtherIds}.",
                "Keep the rows of one of them."
            );
        }

        // Of the output types, the one with most steps ahead is used; among equals, paths say most about a curve and
        // points least.
        var steps = forecasts
            .Where(forecast => forecast.Task.Target == Target && forecast.Prediction is not CategoryPrediction)
            .GroupBy(forecast => forecast.Prediction.Type)
            .OrderByDescending(type => type.Count(step => step.Task.TargetEndDate > origin))
            .ThenBy(type => type.Key != OutputType.Sample)
            .ThenBy(type => type.Key)
            .FirstOrDefault()
            ?.DistinctBy(forecast => forecast.Task.TargetEndDate)
            .ToList()
            ?? [];
        var ids = SharedIds(steps);
        var values = steps.ToDictionary(
            forecast => forecast.Task.TargetEndDate!.Value,
            forecast => ids is null ? Distribution(forecast.Prediction)! : PathValues(forecast.Prediction, ids)
        );
        return new CurveForecast(model, place, origin, values)
        {
            Weights = ids is null ? null : CurveForecast.EqualWeights(ids.Length),
            Stated = forecasts
                .Where(forecast => forecast.Task.Target != Target)
                .OrderBy(forecast => forecast.Prediction.Type)
                .Select(forecast =>
                    (Feature: FeatureOfTarget[forecast.Task.Target], Value: Distribution(forecast.Prediction))
                )
                .Where(stated => stated.Value is not null)
                .DistinctBy(stated => stated.Feature)
                .ToDictionary(stated => stated.Feature, stated => stated.Value!),
        };
    }

    /// <summary>The names of the paths, if the steps are points or joint samples.</summary>
    private static string[]? SharedIds(List<Forecast> steps)
    {
        if (steps.FirstOrDefault()?.Prediction is not SamplePrediction first)
        {
            return steps.FirstOrDefault()?.Prediction is PointPrediction ? [""] : null;
        }

        var ids = first.Ids.ToHashSet();
        return steps.TrueForAll(step =>
            step.Prediction is SamplePrediction samples
            && (samples.Ids.SequenceEqual(first.Ids) || ids.SetEquals(samples.Ids))
        )
            ? [.. ids.Order(StringComparer.Ordinal)]
            : null;
    }

    private static IPredictedValue PathValues(Prediction prediction, string[] ids)
    {
        if (prediction is not SamplePrediction samples)
        {
            return new ReplicateValues(prediction.Values);
        }

        var values = new double[ids.Length];
        foreach (var (id, value) in samples.Ids.Zip(samples.Values))
        {
            values[Array.BinarySearch(ids, id, StringComparer.Ordinal)] = value;
        }

        return new ReplicateValues(values);
    }

    private static IPredictedValue? Distribution(Prediction prediction) =>
        prediction switch
        {
            QuantilePrediction quantiles => new QuantileValues(quantiles),
            SamplePrediction => new QuantileValues(SampleScores.Quantiles(prediction)),
            PointPrediction => new Estimate(prediction.Values[0], 0),
            CategoryPrediction { Type: OutputType.Pmf } pmf when Dated(pmf) is [_, ..] dates => new DateProbabilities(
                dates
            ),
            _ => null,
        };

    private static List<Observation> Dated(CategoryPrediction pmf) =>
        [
            .. pmf
                .Categories.Zip(pmf.Values)
                .Select(entry =>
                    PlainText.TryDate(entry.First, out var date) ? new Observation(date, entry.Second) : default
                )
                .Where(entry => entry.Value > 0)
                .OrderBy(entry => entry.Date),
        ];
}
