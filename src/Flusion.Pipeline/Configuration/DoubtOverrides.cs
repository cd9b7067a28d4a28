using Flusion.IO.Text;

namespace Flusion.Pipeline.Configuration;

/// <summary>What the command line decides about doubting.</summary>
internal sealed record DoubtOverrides
{
    /// <summary>Places to trust, besides those of the configuration.</summary>
    public IReadOnlyList<string> Trusted { get; init; } = [];

    public bool IsOff { get; init; }

    /// <summary>Writes the decisions into the section <c>review:</c>, so that they are recorded with the run.</summary>
    public YamlMap ApplyTo(YamlMap root)
    {
        if (!IsOff && Trusted.Count == 0)
        {
            return root;
        }

        var review = root["review"] as YamlMap ?? new YamlMap(root.Where, []);
        if (IsOff)
        {
            review = review.With("doubt", ConfigurationLayers.Typed("--no-doubt", "false") with { IsPlain = true });
        }

        if (Trusted.Count > 0)
        {
            var configured = review["trust"] switch
            {
                YamlList list => list.Items,
                { IsNull: false } one => [one],
                _ => [],
            };
            var given = Trusted.Select(place => ConfigurationLayers.Typed("--trust", place));
            review = review.With("trust", new YamlList(review.Where, [.. configured, .. given]));
        }

        return root.With("review", review);
    }
}
