using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models;
using Flusion.Models.Ensembles;

namespace Flusion.Pipeline.Ensembles;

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

    [Description("Learn a weight for each member and horizon by this rule, in place of fixed weights.")]
    public IWeightRule? Learn { get; init; }

    [Description("How many earlier weeks the members forecast from, for the rule to learn from. Each costs a fit.")]
    [Range(1, 1000)]
    public int LearningRounds { get; init; } = 12;

    [Description("Also learn weights for each regime of transmission, which is told by an estimate of R_eff.")]
    public bool ByRegime { get; init; }

    public IWeightRule Rule => Learn ?? new FixedWeights(Weights);

    public IForecaster Build(IModelCatalog catalog)
    {
        var weights = new FixedWeights(Weights);
        var members = Members.Where(name => weights.Of(name) > 0).Select(name => (name, catalog.Member(name))).ToList();
        if (Rule.Learns)
        {
            return new LearntEnsembleForecaster(this, members);
        }

        return new EnsembleForecaster(members, new Combiner(Method) { WeightOf = (name, _) => weights.Of(name) });
    }

    public IEnumerable<OptionProblem> Check() => [.. CheckMembers(), .. CheckWeights(), .. CheckLearning()];

    private IEnumerable<OptionProblem> CheckMembers()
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
    }

    private IEnumerable<OptionProblem> CheckWeights()
    {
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

        var unweighted = Members.Except(Weights.Keys).ToList();
        if (Weights.Count > 0 && unweighted.Count > 0)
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

    private IEnumerable<OptionProblem> CheckLearning()
    {
        if (Learn is not null && Weights.Count > 0)
        {
            yield return new(
                nameof(Learn),
                "The ensemble has both fixed weights and a rule to learn them by.",
                "Remove one. If the weights are inherited, write \"weights: null\"."
            );
        }

        if (Learn is null && ByRegime)
        {
            yield return new(nameof(ByRegime), "Only learnt weights can differ by regime.", "Add \"learn: rank\".");
        }
    }
}
