using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tests;

public class NamedModelTests
{
    private static readonly Signal Signal = Make.Signal(
        "signal",
        SignalUnit.Count,
        ("01", Make.WeeksUpTo(Make.Date("2023-12-30"), 1))
    );
    private static readonly Snapshot Snapshot = Make.Snapshot(Make.WeeklyRound("2024-01-06"), Signal);

    [Fact]
    public void A_member_that_is_shared_is_fitted_once_for_each_request()
    {
        var (model, context) = (new Recorder(), Make.Context());
        new NamedModel("a", "a", model).Forecast(Snapshot, Make.Request(Signal, 0, 1), context);
        new NamedModel("a", "a", model).Forecast(
            Snapshot,
            Make.Request(Signal, 0, 1),
            context with
            {
                Seed = new Seed(99),
            }
        );
        Assert.Single(model.Seeds);

        new NamedModel("a", "a", model).Forecast(Snapshot, Make.Request(Signal, 0), context);
        Assert.Equal(2, model.Seeds.Count);
    }

    [Fact]
    public void Its_seed_depends_on_the_name_that_it_draws_under_and_not_on_who_asks()
    {
        var (model, context) = (new Recorder(), Make.Context());
        new NamedModel("a", "a", model).Forecast(Snapshot, Make.Request(Signal, 0), context);
        new NamedModel("like_a", "a", model).Forecast(
            Snapshot,
            Make.Request(Signal, 0),
            context with
            {
                Seed = new Seed(99),
            }
        );
        new NamedModel("b", "b", model).Forecast(Snapshot, Make.Request(Signal, 0), context);

        Assert.Equal(model.Seeds[0], model.Seeds[1]);
        Assert.NotEqual(model.Seeds[0], model.Seeds[2]);
    }

    private sealed class Recorder : IForecaster
    {
        public List<Seed> Seeds { get; } = [];

        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
        {
            Seeds.Add(context.Seed);
            return new ForecastResult([]);
        }
    }
}
