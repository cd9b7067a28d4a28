namespace Flusion.Core.Tests;

public class WorkersTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Nested_loops_do_all_the_work_within_the_budget(int threads)
    {
        var workers = new Workers(threads);
        int busy = 0,
            overBudget = 0;
        int[] items = [.. Enumerable.Range(0, 12)];
        var products = workers.Map(items, outer => workers.Map(items, inner =>
            {
                Interlocked.Add(ref overBudget, Interlocked.Increment(ref busy) > threads ? 1 : 0);
                Thread.Yield();
                Interlocked.Decrement(ref busy);
                return outer * inner;
            }));

        Assert.Equal(items.Select(outer => items.Select(inner => outer * inner).ToArray()), products);
        Assert.Equal(0, overBudget);
    }

    [Fact]
    public void Two_threads_do_run_at_once()
    {
        using var both = new Barrier(2);
        Assert.Equal([true, true], new Workers(2).Map([0, 1], _ => both.SignalAndWait(TimeSpan.FromMinutes(1))));
    }

    [Fact]
    public void Two_unrelated_pieces_run_at_once_and_keep_their_types()
    {
        using var both = new Barrier(2);
        bool Meet() => both.SignalAndWait(TimeSpan.FromMinutes(1));

        Assert.Equal((true, "met"), new Workers(2).Both(Meet, () => Meet() ? "met" : "alone"));
    }

    [Fact]
    public void The_first_failure_in_order_is_the_one_that_is_thrown() =>
        Assert.Equal(
            "3",
            Assert
                .Throws<InputException>(() =>
                    new Workers(4).For(50, index => _ = index >= 3 ? throw new InputException($"{index}", "") : 0)
                )
                .Problem
        );

    [Fact]
    public void Cancelling_stops_the_loop()
    {
        using var source = new CancellationTokenSource();
        var done = 0;
        Assert.Throws<OperationCanceledException>(() => new Workers(1, source.Token).For(10, _ =>
            {
                done++;
                source.Cancel();
            }));
        Assert.Equal(1, done);
    }
}
