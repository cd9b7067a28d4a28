namespace Flusion.Core.Tests;

public class FitContextTests
{
    [Fact]
    public void A_context_of_ones_own_repeats_its_draws_for_a_seed_and_passes_cancellation_on()
    {
        static int Draw(int seed) => new FitContext(seed).CreateRandom("paths").Next();

        Assert.Equal(Draw(7), Draw(7));
        Assert.NotEqual(Draw(7), Draw(8));
        Assert.True(new FitContext(cancellation: new CancellationToken(true)).Cancellation.IsCancellationRequested);
    }
}
