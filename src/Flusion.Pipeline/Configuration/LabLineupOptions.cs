using System.ComponentModel;

namespace Flusion.Pipeline.Configuration;

/// <summary>The section <c>lab:</c>.</summary>
internal sealed record LabLineupOptions
{
    [Description("The models of the group \"study\", which run unless --models names others.")]
    [RefersTo("models")]
    public IReadOnlyList<string> Study { get; init; } = [];

    [Description("Further models that run with them, except with --published.")]
    [RefersTo("models")]
    public IReadOnlyList<string> Also { get; init; } = [];

    [Description(
        "The group \"ensembles\". In the lab each combines the models of the run in place of its own members, "
            + "and learns from the training outbreaks."
    )]
    [RefersTo("models")]
    public IReadOnlyList<string> Ensembles { get; init; } = [];

    [Description("The models that are run again with sparser covariates.")]
    [RefersTo("models")]
    public IReadOnlyList<string> Thin { get; init; } = [];

    [Description("The name that a model has in the lab, where that is not its own.")]
    [RefersTo("models")]
    public IReadOnlyDictionary<string, string> Names { get; init; } = new Dictionary<string, string>();
}
