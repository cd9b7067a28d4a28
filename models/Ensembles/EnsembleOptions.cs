using System.ComponentModel;

namespace Flusion.Models.Ensembles;

[OptionType("ensemble")]
[Description("Combines the forecasts of other named models.")]
internal sealed record EnsembleOptions : IModelOptions, ICheckedOptions
{
    [Description("The models to combine.")]
    [RefersTo("models")]
    public required IReadOnlyList<string> Members { get; init; }

    [Description("A weight for each member; equal if left out. They need not sum to 1.")]
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    [Description("The mean or the median at each quantile level, or the mixture of the members' distributions.")]
    public CombineMethod Method { get; init; } = CombineMethod.Mean;

    public IForecaster Build(IModelCatalog catalog) =>
        new EnsembleForecaster(
            [.. Members.Where(name => WeightOf(name) > 0).Select(name => (name, catalog.Member(name)))],
            new Combiner(Method) { WeightOf = (name, _) => WeightOf(name) }
        );

    public IEnumerable<OptionProblem> Check()
    {
        if (Members.Count == 0)
        {
            yield return new(nameof(Members), "An ensemble has no members.", "List at least one model.");
        }

        foreach (var (name, _) in Members.CountBy(name => name).Where(entry => entry.Value > 1))
        {
            yield return new(
                nameof(Members),
                $"The member \"{name}\" is listed more than once.",
                "List it once, and use \"weights\" to make it count more."
            );
        }

        foreach (var (name, weight) in Weights)
        {
            if (!Members.Contains(name))
            {
                yield return new(
                    nameof(Weights),
                    $"\"{name}\" has a weight but is not a member.",
                    $"The members are {Wording.List(Members)}."
                );
            }
            else if (!double.IsFinite(weight) || weight < 0)
            {
                yield return new(
                    nameof(Weights),
                    $"The weight of \"{name}\" is {weight.Text()}.",
                    "A weight is 0 or more."
                );
            }
        }

        if (Weights.Count > 0 && Members.Where(name => !Weights.ContainsKey(name)).ToList() is [_, ..] unweighted)
        {
            yield return new(
                nameof(Weights),
                $"There is no weight for {Wording.List(unweighted)}.",
                "Give every member a weight, or none."
            );
        }
        else if (Weights.Count > 0 && Weights.Values.All(weight => weight == 0))
        {
            yield return new(nameof(Weights), "All weights are 0.", "Give at least one member a positive weight.");
        }
    }

    private double WeightOf(string name) => Weights.GetValueOrDefault(name, 1);
}
