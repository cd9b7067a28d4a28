namespace Flusion.Pipeline.Configuration;

/// <summary>A configuration before it is read.</summary>
/// <param name="Name">A file or a preset; or, beside <paramref name="Text"/>, what messages call that.</param>
/// <param name="Text">The YAML of a configuration that the program wrote itself.</param>
internal sealed record ConfigurationSource(string Name, string? Text = null);
