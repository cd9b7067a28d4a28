using System.ComponentModel;

namespace Flusion.Features;

[OptionType("covariate")]
[Description(
    "Features of another signal in the same place and week, "
        + "left out in a round whose newest week that signal lacks everywhere."
)]
internal sealed record Covariate : BorrowedFeature
{
    [Description("The other signal.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    protected override string Prefix => Signal;

    public override IEnumerable<FeatureColumn> Columns(FeatureInputs inputs)
    {
        var newest = inputs.Series.Max(series => series.Values.LastObservedDate);
        return inputs.Standardised(Signal).Series.Values.Any(series => series.Values.LastObservedDate >= newest)
            ? base.Columns(inputs)
            : [];
    }

    protected override Func<StandardisedSeries, TimeSeries?> OtherSeries(FeatureColumn column, FeatureInputs inputs)
    {
        var other = inputs.Standardised(Signal).Series;
        return series => other.TryGetValue(series.Place.Code, out var samePlace) ? Evaluate(column, samePlace) : null;
    }
}
