using System.ComponentModel;
using Flusion.Models.Ensembles;

namespace Flusion.Models.Blending;

[OptionType("blend")]
[Description(
    "An ensemble that trusts each member as far as the round's data allow, and drops a forecast that is absurd."
)]
internal sealed record BlendOptions : IModelOptions, ICheckedOptions
{
    [Description("The models to combine.")]
    [RefersTo("models")]
    public required IReadOnlyList<string> Members { get; init; }

    [Description("The weight of each member when it has all that it needs; 1 if left out.")]
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    [Description("What a member needs of the data. With less its weight falls, and with much less it is not fitted.")]
    public IReadOnlyDictionary<string, MemberNeeds> Needs { get; init; } = new Dictionary<string, MemberNeeds>();

    [Description("The mean or the median at each quantile level, or the mixture of the members' distributions.")]
    public CombineMethod Method { get; init; } = CombineMethod.Mean;

    [Description("Narrows the blend's intervals, the more so the more of its members have their full weight.")]
    public Narrowing Narrowing { get; init; } = new();

    public IForecaster Build(IModelCatalog catalog) =>
        new BlendForecaster(this, [.. Members.Select(name => (name, catalog.Member(name)))], catalog.Features);

    public double WeightOf(string member) => Weights.GetValueOrDefault(member, 1);

    // A configuration that extends another and lists fewer members inherits the others' weights, so those are allowed.
    public IEnumerable<OptionProblem> Check()
    {
        foreach (var (name, _) in Members.CountBy(name => name).Where(entry => entry.Value > 1))
        {
            yield return new(
                nameof(Members),
                $"the member \"{name}\" is listed more than once.",
                "List it once, and give it a weight."
            );
        }

        foreach (var (name, weight) in Weights.Where(entry => !double.IsFinite(entry.Value) || entry.Value < 0))
        {
            yield return new(
                nameof(Weights),
                $"the weight of \"{name}\" is {weight.Text()}.",
                "A weight is 0 or more."
            );
        }

        if (!Members.Any(name => WeightOf(name) > 0))
        {
            yield return new(
                nameof(Members),
                "the blend has no member with a weight.",
                "List at least one, with a weight above 0."
            );
        }
    }
}
