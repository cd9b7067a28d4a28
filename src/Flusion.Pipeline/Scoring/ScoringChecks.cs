using Flusion.Hubs;
using Flusion.IO.Text;

namespace Flusion.Pipeline.Scoring;

/// <summary>Finds what would keep forecasts from being scored, before the time to make them is spent.</summary>
/// <param name="Data">What the forecasts will be made from.</param>
/// <param name="Signal">The signal that they forecast.</param>
/// <param name="Target">Their target.</param>
internal sealed record ScoringChecks(SurveillanceData Data, string Signal, string Target)
{
    // A derived signal has no releases of its own.
    private IEnumerable<LocationCode> Places =>
        Data.Find(Signal)?.Releases.SelectMany(release => release.Rows.Keys).Distinct()
        ?? Data.Geography.Locations.Select(place => place.Code);

    /// <exception cref="InputException">The truth cannot be read, or has no value of the target.</exception>
    public void RequireTruth(TruthSource source, TextOptions text)
    {
        source.RequireExists();
        var forecasts = new TruthContext(Data.Calendar, new PlaceSpellings(Data.Geography, Places), OtherIdNames: [])
        {
            Targets = [Target],
            Text = text,
        };
        var truth = source.Read(forecasts, SilentLog.Instance);
        if (truth.SeriesOf(Target).Count == 0)
        {
            var targets = truth
                .Outcomes.Keys.Select(key => $"\"{key.Target}\"")
                .Distinct()
                .Order(StringComparer.Ordinal);
            throw new InputException(
                new SourceLine(source.Path),
                $"it has no observation for \"{Target}\", only for {Wording.List(targets)}.",
                "Give other data as the truth."
            );
        }
    }

    /// <exception cref="InputException">The filter keeps a place that will have no forecast.</exception>
    public void RequirePlaces(ForecastFilter filter)
    {
        var keys = Places.Select(place => PlaceSpellings.KeyOf(place.Value, Data.Geography)).ToHashSet();
        foreach (var typed in filter.Locations)
        {
            if (keys.Count > 0 && !keys.Contains(PlaceSpellings.KeyOf(typed, Data.Geography)))
            {
                var names = Places.SelectMany(place => new[] { Data.Geography[place].Name, place.Value });
                throw new InputException(
                    $"The signal \"{Signal}\" has no location \"{typed}\".",
                    $"The nearest is \"{Wording.Nearest(typed, names)}\"."
                );
            }
        }
    }
}
