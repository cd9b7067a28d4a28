using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

/// <summary>What can be said about a season before it is over.</summary>
internal enum SeasonMeasure
{
    /// <summary>The value minus the season's highest so far.</summary>
    BelowPeak,

    /// <summary>The steps since that highest value.</summary>
    SincePeak,

    /// <summary>The value minus the season's lowest mean of two steps.</summary>
    AboveTrough,

    /// <summary>
    /// The sum of the season's values without the root, in units of a high week. It stands for the immunity built up.
    /// </summary>
    Burden,

    /// <summary>That sum ÷ the current value: small in a steep rise, large after a long wave.</summary>
    BurdenRatio,
}

[OptionType("season_so_far")]
[Description("Where the current value stands in its own season.")]
internal sealed record SeasonSoFar : IFeature
{
    // In units of a high week. It keeps the ratio finite in a week without cases.
    private const double LeastValue = 1e-5;

    [Description("The measures; all if left out.")]
    public IReadOnlyList<SeasonMeasure> Measures { get; init; } = Enum.GetValues<SeasonMeasure>();

    [Description(
        "The week of the season from which they count. The weeks before it still belong to the last season's tail."
    )]
    [Range(1, 53)]
    public int FromWeek { get; init; } = 5;

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        Measures.Select(measure => new FeatureColumn(NameOf(measure), series =>
        {
            var values = Trace(series, measure, inputs.Calendar);
            return (index, _) => values[index];
        }));

    private static string NameOf(SeasonMeasure measure) =>
        measure switch
        {
            SeasonMeasure.BelowPeak => "below_peak",
            SeasonMeasure.SincePeak => "since_peak",
            SeasonMeasure.AboveTrough => "above_trough",
            SeasonMeasure.Burden => "burden",
            _ => "burden_ratio",
        };

    private TimeSeries Trace(StandardisedSeries series, SeasonMeasure measure, EpiCalendar calendar)
    {
        var values = series.Values;
        var scale = series.Standardisation;
        var trace = new double[values.Count];
        var peak = 0.0;
        var peakIndex = 0;
        var trough = 0.0;
        var burden = 0.0;
        var restart = DateOnly.MinValue;
        for (var index = 0; index < trace.Length; index++)
        {
            var date = values.DateAt(index);
            var value = values[index];
            if (double.IsNaN(value))
            {
                trace[index] = double.NaN;
                continue;
            }

            if (date >= restart)
            {
                (peak, trough, burden, restart) = (value, value, 0, NextStart(date, calendar));
            }

            (peak, peakIndex) = value >= peak ? (value, index) : (peak, peakIndex);
            trough = double.MinNumber(trough, (value + values[index - 1]) / 2);
            var unrooted = measure is SeasonMeasure.Burden or SeasonMeasure.BurdenRatio
                ? Math.Pow(Math.Max(0, value + scale.Centre), 1 / scale.Power)
                : 0;
            burden += unrooted;
            trace[index] = measure switch
            {
                SeasonMeasure.BelowPeak => value - peak,
                SeasonMeasure.SincePeak => index - peakIndex,
                SeasonMeasure.AboveTrough => value - trough,
                SeasonMeasure.Burden => burden,
                _ => burden / Math.Max(LeastValue, unrooted),
            };
        }

        return new TimeSeries(values.Start, values.Step, trace);
    }

    private DateOnly NextStart(DateOnly date, EpiCalendar calendar)
    {
        DateOnly StartIn(int year) => calendar.WeekEnd(new Season(year), FromWeek - 1).AddDays(1);

        var year = calendar.SeasonOf(date).StartYear;
        return date < StartIn(year) ? StartIn(year) : StartIn(year + 1);
    }
}
