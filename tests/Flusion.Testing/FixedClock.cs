using System.Globalization;

namespace Flusion.Testing;

/// <summary>A clock that stands at a time such as 2024-01-03T20:00Z.</summary>
public sealed class FixedClock(string time) : TimeProvider
{
    public override DateTimeOffset GetUtcNow() => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);
}
