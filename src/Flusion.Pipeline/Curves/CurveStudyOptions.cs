using System.ComponentModel;

namespace Flusion.Pipeline.Curves;

/// <summary>The section <c>curves:</c>.</summary>
internal sealed record CurveStudyOptions
{
    [Description("The models that \"flusion curves study\" compares unless --model names others.")]
    [RefersTo("models")]
    public IReadOnlyList<string> Methods { get; init; } = [];
}
