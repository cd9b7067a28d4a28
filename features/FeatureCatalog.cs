namespace Flusion.Features;

/// <summary>The named signals, transforms and feature sets that models choose from.</summary>
internal sealed record FeatureCatalog;
