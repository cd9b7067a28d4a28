using System.Numerics.Tensors;

namespace Flusion.Models.Leading;

/// <summary>What one signal says about a forecast, supposing that it leads by a number of periods.</summary>
internal sealed class LeadFeatures
{
    /// <summary>The first features know nothing of the signal, so that it gets no credit for what they explain.</summary>
    public const int Controls = 2;

    public const int Count = 6;

    // A larger change of a logarithm is more likely a fault of reporting than news.
    private const double LargestChange = 2;

    private readonly IReadOnlyDictionary<LocationCode, LeadingScale> values;
    private readonly Dictionary<LocationCode, LeadingScale> signal = [];
    private readonly int recent;
    private readonly int year;

    /// <param name="values">The series being forecast.</param>
    /// <param name="leading">The signal, with all that is known of it.</param>
    /// <param name="round">The round.</param>
    public LeadFeatures(IReadOnlyDictionary<LocationCode, LeadingScale> values, Signal leading, Round round)
    {
        this.values = values;
        recent = LeadReach.Of(round.Period).Recent;
        year = (int)round.Step.PerYear;
        var shared = leading.Series.Where(place => values.ContainsKey(place.Key)).ToList();
        shared.ForEach(place => signal[place.Key] = new LeadingScale(place.Value));
        var ends = shared.Select(place => round.Step.Between(round.Cutoff, place.Value.LastObservedDate!.Value));
        HeadStart = ends.Order().ElementAtOrDefault(shared.Count / 2);
    }

    /// <summary>
    /// How many periods newer than the cut-off the signal is in most series; negative if it is older. Earlier origins
    /// are given the same head start, so that what is learnt from them fits the present one.
    /// </summary>
    public int HeadStart { get; }

    /// <summary>Fills the features of a forecast. False if the signal or the series lacks a value that they need.</summary>
    public bool Fill(MedianForecast forecast, int lead, Span<double> features)
    {
        if (!signal.TryGetValue(forecast.Place, out var ahead))
        {
            return false;
        }

        var own = values[forecast.Place];
        var now = own.IndexOf(forecast.Origin);
        var newest = ahead.IndexOf(forecast.Origin) + HeadStart;

        // The signal's periods that correspond to the origin and to the period forecast, as far as they are known.
        var atOrigin = Math.Min(newest, ahead.IndexOf(forecast.Origin) - lead);
        var wanted = ahead.IndexOf(forecast.Origin) - lead + forecast.Step;
        var atTarget = Math.Min(newest, wanted);

        var expectedChange = forecast.Median - own[now];
        var aboveRecent = own[now] - own.Mean(now, recent);
        var signalChange = ahead[atTarget] - ahead[atOrigin];
        var signalAboveRecent = ahead[atOrigin] - ahead.Mean(atOrigin, recent);
        var signalTrend = wanted > newest ? ahead[newest] - ahead.Mean(newest, recent / 2) : 0;
        var signalAboveYear = ahead.Mean(atTarget, recent / 2) - ahead.Mean(atTarget, year);
        ReadOnlySpan<double> all =
        [
            expectedChange,
            aboveRecent,
            signalChange,
            signalAboveRecent,
            signalTrend,
            signalAboveYear,
        ];
        for (var index = 0; index < Count; index++)
        {
            features[index] = Math.Clamp(all[index], -LargestChange, LargestChange);
        }

        return !TensorPrimitives.IsNaNAny<double>(features);
    }
}
