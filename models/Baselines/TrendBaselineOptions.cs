using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Ensembles;

namespace Flusion.Models.Baselines;

/// <summary>
/// The defaults give the eight weekly members of UMass-trends_ensemble, and its 16 once a daily signal is named.
/// </summary>
[OptionType("baseline_trend")]
[Description("Random walks on the newest few changes, one for each transform, symmetrisation, window and resolution.")]
internal sealed record TrendBaselineOptions : IModelOptions, ICheckedOptions
{
    [Description("The scales on which the walks run.")]
    public IReadOnlyList<TrendTransform> Transforms { get; init; } = [TrendTransform.None, TrendTransform.Sqrt];

    [Description("Whether each change also counts with the opposite sign; list both to have members of each kind.")]
    public IReadOnlyList<bool> Symmetrise { get; init; } = [true, false];

    [Description("How many of the signal's newest changes a member uses.")]
    [Range(1, 1000)]
    public IReadOnlyList<int> Windows { get; init; } = [3, 4];

    [Description(
        "A daily signal whose values add up to the one being forecast. Where it has data, daily members are added."
    )]
    [RefersTo("signals")]
    public string? DailySignal { get; init; }

    [Description("How many of the newest daily changes a daily member uses.")]
    [Range(1, 1000)]
    public IReadOnlyList<int> DailyWindows { get; init; } = [14, 21];

    [Description("How the members' quantiles are combined.")]
    public CombineMethod Method { get; init; } = CombineMethod.Median;

    [Description("Simulated paths per member and place.")]
    [Range(100, 1_000_000)]
    public int Simulations { get; init; } = 10_000;

    public IForecaster Build(IModelCatalog catalog) => new TrendBaseline(this);

    public IEnumerable<OptionProblem> Check() =>
        new Dictionary<string, int>
        {
            [nameof(Transforms)] = Transforms.Count,
            [nameof(Symmetrise)] = Symmetrise.Count,
            [nameof(Windows)] = Windows.Count,
        }
            .Where(list => list.Value == 0)
            .Select(list => new OptionProblem(
                list.Key,
                "an empty list leaves the baseline without members.",
                "Give at least one value."
            ));
}
