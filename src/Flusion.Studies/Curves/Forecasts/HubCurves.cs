using Flusion.Evaluation;

namespace Flusion.Studies.Curves;

/// <summary>Joins a hub's forecasts of single horizons into curves.</summary>
/// <param name="Target">The target with horizons.</param>
/// <param name="CutoffDays">How long before its reference date a round's data end.</param>
internal sealed record HubCurves(string Target, int CutoffDays)
{
    /// <summary>The feature that each season-wide target states, by the target's name.</summary>
    public IReadOnlyDictionary<string, string> FeatureOfTarget { get; init; } = new Dictionary<string, string>();

    public IEnumerable<CurveForecast> Of(ModelForecasts model)
    {
        var rounds = model
            .Forecasts.Where(IsUsed)
            .GroupBy(forecast => (forecast.Task.Location, forecast.Task.ReferenceDate));
        foreach (var round in rounds)
        {
            var origin = round.Key.ReferenceDate.AddDays(-CutoffDays);
            yield return Assemble(model.ModelId, round.Key.Location, origin, [.. round]);
        }
    }

    private bool IsUsed(Forecast forecast) =>
        forecast.Task.Target == Target
            ? forecast.Task.TargetEndDate is not null
            : FeatureOfTarget.ContainsKey(forecast.Task.Target);

    private CurveForecast Assemble(string model, LocationCode place, DateOnly origin, List<Forecast> forecasts)
    {
        var otherIds = forecasts.Select(forecast => forecast.Task.OtherIds).Distinct().ToList();
        if (otherIds.Count > 1)
        {
            throw new InputException(
                $"{model} has several curves for {place} in one round, "
                    + $"such as that of {otherIds.Find(ids => ids is not null)}.",
                "Keep the rows of one of them."
            );
        }

        var steps = StepsOf(forecasts, origin);
        var ids = SharedIds(steps);
        var values = steps.ToDictionary(
            forecast => forecast.Task.TargetEndDate!.Value,
            forecast => ids is null ? Distribution(forecast.Prediction)! : PathValues(forecast.Prediction, ids)
        );
        return new CurveForecast(model, place, origin, values)
        {
            Weights = ids is null ? null : CurveForecast.EqualWeights(ids.Length),
            Stated = StatedFeatures(forecasts),
        };
    }

    /// <summary>
    /// The forecasts of the output type with most steps ahead. Among equals, paths say most about a curve and points
    /// least.
    /// </summary>
    private List<Forecast> StepsOf(List<Forecast> forecasts, DateOnly origin)
    {
        int StepsAhead(IEnumerable<Forecast> steps) => steps.Count(step => step.Task.TargetEndDate > origin);

        var best = forecasts
            .Where(forecast => forecast.Task.Target == Target && forecast.Prediction is not CategoryPrediction)
            .GroupBy(forecast => forecast.Prediction.Type)
            .OrderByDescending(StepsAhead)
            .ThenBy(type => type.Key != OutputType.Sample)
            .ThenBy(type => type.Key)
            .FirstOrDefault();
        return best is null ? [] : [.. best.DistinctBy(forecast => forecast.Task.TargetEndDate)];
    }

    private Dictionary<string, IPredictedValue> StatedFeatures(List<Forecast> forecasts)
    {
        var stated = new Dictionary<string, IPredictedValue>();
        foreach (var (task, prediction) in forecasts.OrderBy(forecast => forecast.Prediction.Type))
        {
            if (task.Target != Target && Distribution(prediction) is { } value)
            {
                stated.TryAdd(FeatureOfTarget[task.Target], value);
            }
        }

        return stated;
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
            CategoryPrediction { Type: OutputType.Pmf } pmf => OverDates(pmf),
            _ => null,
        };

    /// <summary>Null if no category with a positive probability is a date.</summary>
    private static DateProbabilities? OverDates(CategoryPrediction pmf)
    {
        var dates = new List<Observation>();
        foreach (var (category, probability) in pmf.Categories.Zip(pmf.Values))
        {
            if (probability > 0 && PlainText.TryDate(category, out var date))
            {
                dates.Add(new Observation(date, probability));
            }
        }

        return dates.Count == 0 ? null : new DateProbabilities([.. dates.OrderBy(entry => entry.Date)]);
    }
}
