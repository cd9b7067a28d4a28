using System.ComponentModel;

namespace Flusion.Pipeline.Configuration;

/// <summary>The section <c>curves:</c>.</summary>
internal sealed record CurveStudyOptions
{
    [Description("The models that \"flusion curves study\" compares unless --model names others.")]
    [RefersTo("models")]
    public IReadOnlyList<string> Methods { get; init; } = [];
}
