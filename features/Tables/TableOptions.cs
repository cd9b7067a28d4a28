using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

/// <summary>What a model's training table is made of.</summary>
internal sealed record TableOptions
{
    [Description("Signals to learn from beside the one being forecast. One without data is passed over.")]
    [RefersTo("signals")]
    public IReadOnlyList<string>? Signals { get; init; }

    [Description(
        "Where signals is left out, learn from those that the signal being forecast lists as related or broader."
    )]
    public bool Related { get; init; }

    [Description("The transform; the first that is defined if left out.")]
    [RefersTo("transforms")]
    public string? Transform { get; init; }

    [Description("The feature sets.")]
    [RefersTo("features")]
    public required IReadOnlyList<string> Features { get; init; }

    [Description("The weeks of each season to train on.")]
    public SeasonWeeks SeasonWeeks { get; init; } = new() { From = 5, To = 45 };

    [Description("Start each season in the quiet part of the year that the data show, as for a southern winter.")]
    public bool FindSeasons { get; init; }

    [Description(
        "Train on an even sample of at most this many weeks of all series, preferring the signal being forecast."
    )]
    [Range(100, 100_000_000)]
    public int? MostOrigins { get; init; }

    [Description(
        "Let that sample prefer this time of year: the standard deviation, in weeks, of a bell-shaped chance."
    )]
    [Range(0.5, 100)]
    public double? FocusWeeks { get; init; }

    /// <summary>The signal being forecast, and then those to learn from beside it.</summary>
    public IEnumerable<string> SignalsFor(string forecastSignal, FeatureCatalog catalog)
    {
        var others = Signals ?? (Related ? catalog.RecipeOf(forecastSignal).RelatedAndBroader : []);
        return others.Prepend(forecastSignal).Distinct();
    }
}
