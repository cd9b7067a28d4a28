namespace Flusion.Core;

/// <summary>What the values of a signal measure.</summary>
public enum SignalUnit
{
    /// <summary>Events, which grow with the population.</summary>
    Count,

    /// <summary>Events per head of population, or a percentage: comparable between places as it is.</summary>
    Rate,

    /// <summary>A share from 0 to 1.</summary>
    Proportion,
}

/// <summary>One surveillance measure: a series for each place.</summary>
public sealed class Signal
{
    /// <summary>Collects series. Those without any value are dropped.</summary>
    public Signal(string name, SignalUnit unit, IEnumerable<KeyValuePair<LocationCode, TimeSeries>> series)
    {
        Name = name;
        Unit = unit;
        Series = new SortedDictionary<LocationCode, TimeSeries>(
            series.Where(entry => entry.Value.LastObservedIndex >= 0).ToDictionary(),
            LocationCode.Order
        );
    }

    /// <summary>The signal's name in the configuration.</summary>
    public string Name { get; }

    /// <summary>What the values measure.</summary>
    public SignalUnit Unit { get; }

    /// <summary>The series of each place, ordered by code.</summary>
    public IReadOnlyDictionary<LocationCode, TimeSeries> Series { get; }

    internal Signal Map(Func<LocationCode, TimeSeries, TimeSeries> replace) =>
        new(Name, Unit, Series.Select(entry => KeyValuePair.Create(entry.Key, replace(entry.Key, entry.Value))));
}
