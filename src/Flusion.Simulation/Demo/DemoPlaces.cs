using MathNet.Numerics.Distributions;

namespace Flusion.Simulation.Demo;

/// <summary>
/// The places of the demo: those of the United States, so that the default configuration applies unchanged.
/// </summary>
internal static class DemoPlaces
{
    public static Geography Choose(int count, Seed seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        var known = UnitedStates.Geography.Locations;
        var regions = known.Where(place => place.Scale == SpatialScale.Region).ToList();
        var real = known
            .Where(place => place is { Scale: SpatialScale.State, Population: not null })
            .OrderByDescending(place => place.Population)
            .ToList();
        var random = seed.For("places").CreateRandom();
        var numbers = Enumerable.Range(1, Math.Max(0, count - 1 - real.Count));
        var districts = numbers.Select(number => new Location(new((100 + number).Text()), $"District {number.Text()}")
        {
            Abbreviation = $"D{number.Text()}",
            Population = Math.Round(LogNormal.Sample(random, Math.Log(3e6), 0.8)),
            Region = regions[number % regions.Count].Code,
        });
        List<Location> states = [.. real.Take(count - 1), .. districts];
        var groups = known
            .Where(place => place.Scale != SpatialScale.State)
            .Select(group =>
                group with
                {
                    Population = states.Where(state => Contains(group, state)).Sum(state => state.Population),
                }
            );
        return new Geography(states.Concat(groups.Where(group => group.Population > 0)));
    }

    /// <summary>Whether a state is, or is part of, a place.</summary>
    public static bool Contains(Location place, Location state) =>
        place.Scale == SpatialScale.Nation || place.Code == state.Region || place.Code == state.Code;
}
