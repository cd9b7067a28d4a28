using System.Globalization;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Pipeline.Tests.Ensembles;

public class EnsembleOptionsTests
{
    [Theory]
    [InlineData("", "", "no members")]
    [InlineData("a a", "", "more than once")]
    [InlineData("a", "a=1 b=1", "\"b\" has a weight but is not a member")]
    [InlineData("a b", "a=1", "no weight for b")]
    [InlineData("a b", "a=1 b=-1", "The weight of \"b\" is -1")]
    [InlineData("a b", "a=0 b=0", "All weights are 0")]
    public void Each_fault_is_named(string members, string weights, string problem)
    {
        var options = new EnsembleOptions
        {
            Members = members.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            Weights = weights
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .ToDictionary(entry => entry[..1], entry => double.Parse(entry[2..], CultureInfo.InvariantCulture)),
        };

        Assert.Contains(problem, Assert.Single(options.Check()).Problem);
    }
}
