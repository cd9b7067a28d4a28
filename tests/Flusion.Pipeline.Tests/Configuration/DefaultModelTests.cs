using CsCheck;
using Flusion.Models.Blending;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tests;

/// <summary>The model of the preset <c>default</c>, on a signal of which the configuration knows nothing.</summary>
public class DefaultModelTests
{
    private static readonly Round Round = Make.WeeklyRound("2025-01-11");
    private static readonly PipelineConfiguration Default = PipelineConfiguration.Load();

    private static readonly Dictionary<string, Gen<double[]>> Kinds = new()
    {
        ["short"] = Gen.Double[0, 5000].Select(Math.Round).Array[1, 5],
        ["flat"] = Gen.Select(Gen.OneOf(1e-4, 1, 7, 1e9), Gen.Int[1, 120], (value, weeks) =>
            Enumerable.Repeat(value, weeks).ToArray()
        ),
        ["sparse"] = Gen.Frequency(
            (12, Gen.Const(0.0)),
            (2, Gen.Const(1.0)),
            (1, Gen.Const(6.0)),
            (1, Gen.Const(double.NaN))
        ).Array[8, 200],
        ["zero"] = Gen.Int[1, 200].Select(weeks => new double[weeks]),
        ["exploding"] = Gen.Select(Gen.Double[1.3, 3], Gen.Int[3, 18], (factor, weeks) =>
            Enumerable.Range(0, weeks).Select(week => Math.Round(Math.Pow(factor, week))).ToArray()
        ),
    };

    [Theory]
    [InlineData("short")]
    [InlineData("flat")]
    [InlineData("sparse")]
    [InlineData("zero")]
    [InlineData("exploding")]
    public void No_forecast_is_absurd(string kind) =>
        Gen.Select(Kinds[kind].Array[1, 5], Gen.OneOf(SignalUnit.Count, SignalUnit.Rate))
            .ForAll(
                (panel, unit) =>
                {
                    var signal = SignalOf(unit, panel);
                    var result = Forecast(signal);

                    Assert.Equal(4 * signal.Series.Count, result.Forecasts.Count);
                    Assert.All(result.Forecasts, forecast =>
                    {
                        var series = signal.Series[forecast.Task.Location];
                        var steps = series.IndexOf(forecast.Task.TargetEndDate.Value) - series.LastObservedIndex;
                        var highest = series.Observed().Max(week => week.Value) + (unit == SignalUnit.Count ? 1 : 1e-6);
                        var quantiles = (QuantilePrediction)forecast.Prediction;
                        Assert.Equal(quantiles.Values.Order(), quantiles.Values);
                        Assert.InRange(quantiles.At(0.01), 0, double.MaxValue);
                        Assert.InRange(
                            quantiles.At(0.5),
                            0,
                            highest * (kind is "exploding" or "short" ? Math.Pow(3, steps) : 1.6)
                        );
                        Assert.InRange(quantiles.At(0.99), 0, 20 * Math.Pow(3, steps) * highest);
                    });
                },
                count: 12
            );

    [Fact]
    public void A_season_three_times_larger_than_any_before_is_not_forecast_to_stop()
    {
        var random = new Random(1);
        double[] Place() =>
            [
                .. Enumerable
                    .Range(-156, 157)
                    .Select(week =>
                    {
                        var weeksFromPeak = Math.IEEERemainder(week - 5, 52);
                        var wave = (week > -20 ? 6000 : 1000) * Math.Exp(-Math.Pow(weeksFromPeak / 6, 2));
                        return Math.Round((20 + wave) * (0.9 + (0.2 * random.NextDouble())));
                    }),
            ];

        var signal = SignalOf(SignalUnit.Count, [.. Enumerable.Range(0, 33).Select(_ => Place())]);
        var result = Forecast(signal, threads: 1);

        // The newest week has 3,000, and the next will have 3,870.
        Assert.Contains("gbq", result.Members.Select(member => member.Name));
        Assert.All(result.Forecasts.Where(forecast => forecast.Task.Horizon == 0), forecast =>
        {
            var next = (QuantilePrediction)forecast.Prediction;
            Assert.InRange(3870, next.At(0.025), next.At(0.975));
        });
        Assert.Equal(
            result.Forecasts.SelectMany(forecast => forecast.Prediction.Values),
            Forecast(signal, threads: 3).Forecasts.SelectMany(forecast => forecast.Prediction.Values)
        );
    }

    [Theory]
    [InlineData(0.2, 1, "pretrained")]
    [InlineData(3.5, 1, "pretrained tuned")]
    [InlineData(3.5, 4, "pretrained seasonal_ar tuned")]
    [InlineData(6, 17, "gbq pretrained seasonal_ar tuned")]
    public void The_more_history_there_is_the_more_members_learn_from_it(double years, int places, string expected)
    {
        var weeks = Enumerable.Range(0, (int)(52 * years));
        double[] counts = [.. weeks.Select(week => Math.Round(100 + (80 * Math.Sin(week * Math.Tau / 52))))];

        var result = Forecast(SignalOf(SignalUnit.Count, [.. Enumerable.Repeat(counts, places)]));

        Assert.Equal(expected, string.Join(' ', result.Members.Select(member => member.Name).Order()));
    }

    [Theory]
    [InlineData("default", "blend: {members: [gbq]}", "gbq")]
    [InlineData(
        "default",
        "blend: {members: [gbq, seasonal_ar], weights: {gbq: 1, seasonal_ar: 1}, method: linear_pool}",
        "gbq seasonal_ar"
    )]
    [InlineData(
        "default",
        "blend: {members: [seasonal_ar, arx], weights: {gbq: null, arx: 2}, method: median}",
        "seasonal_ar arx"
    )]
    [InlineData("default", "gbq: {signals: [], season_weeks: {from: 5, to: 45}, transform: fourth_root}", null)]
    [InlineData("default", "season: {signals: [ili_plus]}", null)]
    [InlineData("influcast", "gbq: {transform: square_root}", null)]
    public void A_file_that_changed_the_models_of_the_first_release_still_loads(
        string preset,
        string change,
        string? members
    )
    {
        using var folder = new TempFolder();
        var configuration = PipelineConfiguration.Load(
            folder.Write("my.yaml", $"extends: {preset}\nmodels:\n  {change}\n")
        );

        var expected = members?.Split(' ') ?? ((BlendOptions)Default.Options.Models["blend"]).Members;
        Assert.Equal(expected, ((BlendOptions)configuration.Options.Models["blend"]).Members);
    }

    [Fact]
    public void A_file_that_calls_the_blend_an_ensemble_keeps_its_members()
    {
        using var folder = new TempFolder();
        var file = folder.Write("my.yaml", "extends: default\nmodels: {blend: {type: ensemble, method: median}}");

        var ensemble = Assert.IsType<Flusion.Pipeline.Ensembles.EnsembleOptions>(
            PipelineConfiguration.Load(file).Options.Models["blend"]
        );

        Assert.Equal(((BlendOptions)Default.Options.Models["blend"]).Members, ensemble.Members);
    }

    private static Signal SignalOf(SignalUnit unit, double[][] panel) =>
        Make.Signal(
            "table",
            unit,
            [.. panel.Select((values, place) => ($"place {place}", Make.WeeksUpTo(Round.Cutoff, values)))]
        );

    private static ForecastResult Forecast(Signal signal, int threads = 1) =>
        Default
            .Member("flusion")
            .Forecast(Make.Snapshot(Round, signal), Make.Request(signal, 0, 1, 2, 3), Make.Context(threads: threads));
}
