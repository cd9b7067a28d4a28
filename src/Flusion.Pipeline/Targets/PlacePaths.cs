using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>
/// Paths for the places of a weekly forecast, from which samples and the targets that span weeks are read.
/// </summary>
/// <param name="Paths">By place, in order of code.</param>
/// <param name="Reasons">Why other places have none, as sentences.</param>
internal sealed record PlacePaths(IReadOnlyDictionary<LocationCode, JointPaths> Paths, IReadOnlyList<string> Reasons);
