using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

[OptionType("noise")]
[Description(
    "How jagged the series has been of late: its mean absolute second difference, which a steady trend leaves at zero."
)]
internal sealed record Noise : IFeature
{
    [Description("The number of steps to average over. Those next to a gap are passed over.")]
    [Range(1, 400)]
    public int Window { get; init; } = 10;

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [new($"noise_w{Window}", series => (index, _) => At(series.Values, index))];

    private double At(TimeSeries values, int last)
    {
        var sum = 0.0;
        var count = 0;
        for (var index = last - Window + 1; index <= last; index++)
        {
            var bend = Math.Abs(values[index] - (2 * values[index - 1]) + values[index - 2]);
            if (!double.IsNaN(bend))
            {
                sum += bend;
                count++;
            }
        }

        return sum / count;
    }
}
