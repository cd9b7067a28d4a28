namespace Flusion.Core;

/// <summary>
/// A section of the configuration with rules beyond its types. Sections are records whose <c>init</c> properties become
/// snake_case keys; each has a <c>Description</c> attribute, and numbers a <c>Range</c>.
/// </summary>
internal interface ICheckedOptions
{
    IEnumerable<OptionProblem> Check();
}

/// <summary>A broken rule.</summary>
/// <param name="Property">The <c>nameof</c> the property at fault, which lets the message give its line.</param>
/// <param name="Problem">What is wrong.</param>
/// <param name="WayOut">What to do about it.</param>
internal sealed record OptionProblem(string Property, string Problem, string WayOut);
