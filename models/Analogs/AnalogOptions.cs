using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Analogs;

[OptionType("analog")]
[Description(
    "Whole paths to the season's end: how past seasons went on from a similar state at the same time of year."
)]
internal sealed record AnalogOptions : IModelOptions
{
    [Description("Further signals whose past seasons serve as analogs. Those of the signal being forecast always do.")]
    [RefersTo("signals")]
    public IReadOnlyList<string>? Signals { get; init; }

    [Description("Where signals is left out, use those that the signal being forecast lists as related.")]
    public bool Related { get; init; }

    [Description("The weight of a past season of the signal being forecast, where a season of another signal has 1.")]
    [Range(0.01, 1000)]
    public double OwnWeight { get; init; } = 2;

    [Description("How far an analog may lie from today's time of year: the standard deviation, in weeks.")]
    [Range(0.5, 10)]
    public double WeekSpread { get; init; } = 1.5;

    [Description("Multiplies the spread of the paths, since a few past seasons understate what a new one can do.")]
    [Range(0.1, 5)]
    public double Widening { get; init; } = 1.1;

    [Description("Simulated paths per place.")]
    [Range(100, 100_000)]
    public int Simulations { get; init; } = 1000;

    public IForecaster Build(IModelCatalog catalog) => new AnalogForecaster(this, catalog.Features);
}
