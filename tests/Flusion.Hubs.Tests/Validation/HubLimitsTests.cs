using CsCheck;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Validation;

namespace Flusion.Hubs.Tests;

public sealed class HubLimitsTests : IDisposable
{
    private const string Bounds = """
        default:
          validate_model_data:
            max_peak:
              fn: cstm_check_tbl_value_max
              source: src/validations/R/bounds.R
              args: {max_value: 0.25, targets: !expr "list(target = 'peak size')"}
            max_share:
              fn: cstm_check_tbl_value_max_popn_frac
              source: src/validations/R/bounds.R
              args:
                popn_frac: 0.0000125
                targets: [{target: wk inc cases, location: ["06", "36"]}]
        """;

    private static readonly DateOnly Saturday = Make.Date("2024-01-06");

    private readonly SmallHub hub = new();

    public HubLimitsTests() => hub.Write("hub-config/validations.yml", Bounds);

    private HubLimits Limits => new(HubConfiguration.Read(hub.Root), "2024-01-06");

    public void Dispose() => hub.Dispose();

    [Fact]
    public void The_highest_value_is_the_least_of_the_limits_that_hold_for_the_row()
    {
        hub.Set(hub.Weekly["output_type"]["quantile"]["value"], "maximum", "20");

        Assert.Equal(12.5, Limits.HighestValue(Weekly("06"), OutputType.Quantile), 1e-9);
        Assert.Equal(20, Limits.HighestValue(Weekly("36"), OutputType.Quantile));
        Assert.Equal(20, Limits.HighestValue(Weekly("48"), OutputType.Quantile));
        Assert.Equal(0.25, Limits.HighestValue(Peak("48"), OutputType.Quantile));
        Assert.Equal(double.PositiveInfinity, Limits.HighestValue(Weekly("06"), OutputType.Sample));
    }

    [Fact]
    public void Whole_numbers_stay_whole_and_samples_keep_to_the_limit_of_their_quantiles()
    {
        Forecast[] forecasts =
        [
            new(Weekly("06"), Quantiles(3, 12, 40)),
            new(Weekly("06"), new SamplePrediction(["a", "b"], [50, 2])),
            new(Weekly("48"), Quantiles(3, 12, 40)),
        ];

        var capped = Limits.Cap(forecasts);

        Assert.Equal([3, 12, 12, 12, 2, 3, 12, 40], capped.Forecasts.SelectMany(each => each.Prediction.Values));
        Assert.EndsWith("are lowered to it, in 06.", Assert.Single(capped.Warnings));
    }

    [Theory]
    [InlineData(Bounds)]
    [InlineData(SmallHub.Validations)]
    public void Capped_forecasts_pass_the_hubs_checks(string validations)
    {
        hub.Write("hub-config/validations.yml", validations);
        var limits = Limits;
        var validator = new HubValidator(hub.Root);

        Gen.Double[0, 20]
            .Array[3]
            .Sample(
                logs =>
                {
                    var quantiles = Quantiles([.. logs.Order().Select(Math.Exp)]);
                    var capped = limits.Cap([new(Weekly("06"), quantiles), new(Peak("06"), quantiles)]);
                    var files = new HubverseWriter().Write(hub.Root, new("team", "model"), capped.Forecasts);
                    validator.Validate(files.Single()).Passes();
                },
                iter: 20,
                threads: 1
            );
    }

    private static ForecastTask Weekly(string place) => new(Saturday, "wk inc cases", new(place), 0, Saturday);

    private static ForecastTask Peak(string place) => new(Saturday, "peak size", new(place), null, null);

    private static QuantilePrediction Quantiles(params double[] values) => new(new(0.15, 0.5, 0.85), [.. values]);
}
