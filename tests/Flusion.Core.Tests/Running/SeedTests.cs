namespace Flusion.Core.Tests;

public class SeedTests
{
    [Fact]
    public void Derived_seeds_differ_for_each_run_member_and_bag()
    {
        var seeds =
            from run in Enumerable.Range(0, 10)
            from member in new[] { "", "a", "ab", "ba" }
            from bag in Enumerable.Range(0, 100)
            select new Seed((ulong)run).For(member).For(bag);
        Assert.Equal(4000, seeds.Distinct().Count());
    }

    [Fact]
    public void The_mixing_is_SplitMix64() => Assert.Equal(0xE220A8397B1DCDAF, new Seed(0).For(0).Value);
}
