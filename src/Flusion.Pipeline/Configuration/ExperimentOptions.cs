using System.ComponentModel;

namespace Flusion.Pipeline.Configuration;

/// <summary>An entry under <c>experiments:</c>: models that are compared with one of them.</summary>
internal sealed record ExperimentOptions
{
    [Description("The question that it answers.")]
    public string? Description { get; init; }

    [Description("The model from which differences are taken.")]
    [RefersTo("models")]
    public required string Reference { get; init; }

    [Description("The models to compare with it.")]
    [RefersTo("models")]
    public required IReadOnlyList<string> Models { get; init; }

    [Description("The model that relative scores are divided by.")]
    [RefersTo("models")]
    public string? Baseline { get; init; }

    public IEnumerable<string> AllModels =>
        Models.Prepend(Reference).Concat(Baseline is null ? [] : [Baseline]).Distinct();
}
