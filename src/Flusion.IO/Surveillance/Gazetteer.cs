namespace Flusion.IO.Surveillance;

/// <summary>
/// The places of a data folder: the built-in ones, completed and narrowed by the folder's table of places.
/// </summary>
internal sealed class Gazetteer
{
    private readonly HashSet<LocationCode> covered;

    /// <param name="builtIn">The places that need no table.</param>
    /// <param name="listed">The folder's table, if it has one.</param>
    public Gazetteer(Geography builtIn, IReadOnlyList<Location>? listed)
    {
        var used = listed
            ??
            [
                .. builtIn.Locations.Where(place => place.Population is not null || builtIn.Nation?.Population is null),
            ];
        var members = used.Where(place => place.Region is not null).ToLookup(place => place.Region.GetValueOrDefault());
        var codes = used.Select(place => place.Code).ToHashSet();
        var regions = members
            .Where(group => !codes.Contains(group.Key))
            .Select(group => builtIn[group.Key] with { Scale = SpatialScale.Region });
        var places = used.Concat(regions)
            .Select(place => place with { Population = place.Population ?? SumOf([.. members[place.Code]]) })
            .ToList();
        Known = new Geography(builtIn.Locations.Concat(places));
        covered = [.. places.Select(place => place.Code)];

        // A country's sources report it as a whole even if the table has only its parts.
        if (
            builtIn.Nation is { } nation
            && places.Exists(place => builtIn[place.Code].Name == place.Name && builtIn.Find(place.Name) is not null)
        )
        {
            covered.Add(nation.Code);
        }
    }

    /// <summary>Every place that has a name, also those that the table leaves out.</summary>
    public Geography Known { get; }

    public static Geography Of(BuiltInGeography geography) =>
        geography switch
        {
            BuiltInGeography.Us => UnitedStates.Geography,
            BuiltInGeography.Italy => Italy.Geography,
            _ => new Geography([]),
        };

    /// <summary>Whether the place is in the table. Publishers also report territories that no hub lists.</summary>
    public bool Covers(LocationCode place) => covered.Contains(place);

    public int CountOf(SpatialScale scale) => covered.Count(place => Known[place].Scale == scale);

    /// <summary>The places of the table, and any others that have data.</summary>
    public Geography With(IEnumerable<SignalReleases> signals)
    {
        var observed = signals.SelectMany(signal => signal.Releases).SelectMany(release => release.Rows.Keys);
        return new Geography(covered.Union(observed).Select(place => Known[place]));
    }

    private static double? SumOf(List<Location> members) =>
        members.Count > 0 && members.TrueForAll(member => member.Population is not null)
            ? members.Sum(member => member.Population)
            : null;
}
