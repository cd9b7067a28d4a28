using Flusion.Features;
using Flusion.Models.Blending;

namespace Flusion.Models.Tests;

public class BlendForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    private static readonly FeatureCatalog Catalog = new()
    {
        Recipes = new Dictionary<string, SignalRecipe> { ["signal"] = new() { Related = ["related", "absent"] } },
    };

    [Theory]
    [InlineData(52, 0)]
    [InlineData(105, 0.506)]
    [InlineData(157, 1)]
    public void A_members_weight_grows_with_the_years_of_history(int weeks, double trust)
    {
        var result = Run([Steady("signal", weeks)], new MemberNeeds { Years = 3 }, new Fixed(100), new Fixed(130));

        Assert.Equal((100 + (trust * 130)) / (1 + trust), result.Quantiles(0).At(0.5), 0.01);
        Assert.Equal(trust == 0 ? 1 : 2, result.Members.Count);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Related_signals_count_as_history_but_not_as_a_places_own()
    {
        var signal = Make.Signal("signal", SignalUnit.Count, ("A", SteadySeries(60)), ("new", SteadySeries(5)));
        var needs = new MemberNeeds
        {
            Years = 3,
            OwnYears = 1,
            Values = 200,
        };
        var result = Run([signal, Steady("related", 200), Steady("other", 900)], needs, new Fixed(100), new Fixed(130));

        Assert.Equal(115, result.Quantiles(0).At(0.5), 1e-9);
        Assert.Equal(100, result.Quantiles(0, "new").At(0.5), 1e-9);
        Assert.Single(
            Run(
                [signal, Steady("other", 900)],
                needs with
                {
                    LeastValues = 100,
                },
                new Fixed(100),
                new Fixed(130)
            ).Members
        );
    }

    [Fact]
    public void A_member_fades_out_towards_its_last_step_and_is_always_asked_for_the_same_ones()
    {
        var signal = Steady("signal", 10);
        var limited = new Fixed(130);
        ForecastResult Forecast(params int[] horizons) =>
            Blend(new MemberNeeds { Steps = 6 }, [new Fixed(100), limited])
                .Forecast(Make.Snapshot(Round, signal), Make.Request(signal, horizons), Make.Context());

        var far = Forecast(0, 3, 4, 5, 6, 30);
        Assert.Equal(
            [115, 115, 112, 107.5, 100, 100],
            far.Forecasts.Select(each => Math.Round(each.Prediction.Values[11], 9))
        );
        Assert.Equal([0, 1, 2, 3, 4, 5], limited.Asked);
        Assert.Empty(far.Warnings);

        Assert.Single(Forecast(0).Forecasts);
        Assert.Equal([0, 1, 2, 3, 4, 5], limited.Asked);
    }

    [Fact]
    public void Months_count_as_history_only_for_a_member_that_lists_them()
    {
        var round = new Round(Make.Date("2024-01-31"), Make.Date("2023-12-31"), Period.Month);
        var months = new TimeSeries(Make.Date("2021-01-31"), Period.Month, [.. Enumerable.Repeat(100.0, 36)]);
        var signal = Make.Signal("signal", SignalUnit.Count, ("A", months));
        double Median(MemberNeeds needs) =>
            Blend(needs, [new Fixed(100), new Fixed(130)])
                .Forecast(Make.Snapshot(round, signal), Make.Request(signal, 0), Make.Context())
                .Quantiles(0)
                .At(0.5);

        Assert.Equal(100, Median(new MemberNeeds { Years = 3 }), 1e-9);
        Assert.Equal(115, Median(new MemberNeeds { Years = 3, Periods = [Period.Month] }), 1e-9);
    }

    [Theory]
    [InlineData(5000)]
    [InlineData(1)]
    [InlineData(double.NaN)]
    public void Members_far_outside_the_others_and_the_data_are_dropped_with_a_warning(double absurd)
    {
        var result = Run(
            [Steady("signal", 10)],
            new(),
            new Fixed(100),
            new Fixed(absurd),
            new Fixed(120),
            new Fixed(absurd)
        );

        Assert.Equal(110, result.Quantiles(0).At(0.5), 1e-9);
        Assert.Equal(2, result.Warnings.Count(warning => warning.Contains("far outside", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_member_far_from_the_others_is_kept_if_the_data_have_been_there()
    {
        var signal = Make.Signal("signal", SignalUnit.Count, ("A", Make.WeeksUpTo(Round.Cutoff, 4000, 100, 100)));

        Assert.Equal(
            1400,
            Run([signal], new(), new Fixed(100), new Fixed(4000), new Fixed(100)).Quantiles(0).At(0.5),
            1e-9
        );
    }

    [Fact]
    public void A_member_that_the_machine_cannot_run_stops_the_blend_unless_it_may_be_skipped()
    {
        var signal = Steady("signal", 10);
        ForecastResult Forecast(FitContext context, params IForecaster[] members) =>
            Blend(new(), members).Forecast(Make.Snapshot(Round, signal), Make.Request(signal, 0), context);

        var skipping = Make.Context() with { SkipUnavailable = true };
        var result = Forecast(skipping, new Fixed(100), new Unavailable());

        Assert.Equal(100, result.Quantiles(0).At(0.5), 1e-9);
        Assert.Contains("without the member member1. No library.\nInstall it.", Assert.Single(result.Warnings));
        Assert.Throws<UnavailableException>(() => Forecast(Make.Context(), new Fixed(100), new Unavailable()));
        Assert.Throws<UnavailableException>(() => Forecast(skipping, new Unavailable()));
    }

    private static TimeSeries SteadySeries(int weeks) =>
        Make.WeeksUpTo(Round.Cutoff, [.. Enumerable.Repeat(100.0, weeks)]);

    private static Signal Steady(string name, int weeks) =>
        Make.Signal(name, SignalUnit.Count, ("A", SteadySeries(weeks)));

    private static ForecastResult Run(Signal[] signals, MemberNeeds needs, params IForecaster[] members) =>
        Blend(needs, members).Forecast(Make.Snapshot(Round, signals), Make.Request(signals[0], 0), Make.Context());

    /// <summary>The needs are those of the second member.</summary>
    private static BlendForecaster Blend(MemberNeeds needs, IForecaster[] members)
    {
        var named = members.Select((member, number) => (Name: $"member{number}", member)).ToList();
        var options = new BlendOptions
        {
            Members = named.ConvertAll(member => member.Name),
            Needs = new Dictionary<string, MemberNeeds> { ["member1"] = needs },
        };
        return new BlendForecaster(options, named, Catalog);
    }

    private sealed class Fixed(double median) : IForecaster
    {
        public IReadOnlyList<int> Asked { get; private set; }

        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
        {
            var quantiles = new QuantilePrediction(
                request.Levels,
                [.. request.Levels.Select(level => median * (0.5 + level.Value))]
            );
            Asked = request.Horizons;
            return new([
                .. from place in request.Locations
                from horizon in request.Horizons
                select new Forecast(request.TaskFor(snapshot.Round, place, horizon), quantiles),
            ]);
        }
    }

    private sealed class Unavailable : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
            throw new UnavailableException("No library.", "Install it.");
    }
}
