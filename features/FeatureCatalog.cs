namespace Flusion.Features;

/// <summary>The named signals, transforms and feature sets of a configuration.</summary>
internal sealed record FeatureCatalog
{
    public IReadOnlyDictionary<string, SignalRecipe> Recipes { get; init; } = new Dictionary<string, SignalRecipe>();

    /// <summary>The first is the one that a model gets unless it names another.</summary>
    public IReadOnlyDictionary<string, PowerTransform> Transforms { get; init; } =
        new Dictionary<string, PowerTransform>();

    public IReadOnlyDictionary<string, IReadOnlyList<IFeature>> Sets { get; init; } =
        new Dictionary<string, IReadOnlyList<IFeature>>();

    public SignalRecipe RecipeOf(string signal) => Recipes.GetValueOrDefault(signal) ?? new SignalRecipe();

    /// <summary>
    /// A signal on the common scale, computed once for all members. It has no series if the snapshot lacks its data.
    /// </summary>
    public StandardisedSignal Standardise(
        Snapshot snapshot,
        string signal,
        FitContext context,
        string? transform = null
    )
    {
        var chosen = transform is null
            ? Transforms.Values.FirstOrDefault() ?? new PowerTransform()
            : Transforms[transform];
        return context.Share((snapshot, signal, chosen), () => Standardise(snapshot, signal, chosen));
    }

    private StandardisedSignal Standardise(Snapshot snapshot, string name, PowerTransform transform)
    {
        var recipe = RecipeOf(name);
        var standardised = new SortedDictionary<LocationCode, StandardisedSeries>(LocationCode.Order);
        if (recipe.Adjust(name, snapshot) is { } signal)
        {
            foreach (var (code, series) in signal.Series)
            {
                var place = snapshot.Geography[code];
                var standardisation = transform.Fit(
                    series,
                    snapshot.Calendar,
                    recipe.RateFactor(signal.Unit, place),
                    recipe
                );
                standardised[code] = new StandardisedSeries(
                    name,
                    place,
                    series.Map((_, value) => standardisation.Apply(value)),
                    standardisation
                );
            }
        }

        return new StandardisedSignal(name, standardised);
    }
}
