namespace Flusion.Studies.Curves;

/// <summary>An average of errors without their signs.</summary>
internal sealed record AbsoluteMeasure(string Name, PointError Error, Average Average) : IErrorMeasure
{
    public double Of(ErrorSample sample) => sample.Average(Average, term => Math.Abs(Error(term, sample.Scale)));
}

/// <summary>An average of errors with their signs, which shows a bias. The nearest to zero ranks first.</summary>
internal sealed record SignedMeasure(string Name, PointError Error, Average Average) : IErrorMeasure
{
    public double Of(ErrorSample sample) => sample.Average(Average, term => Error(term, sample.Scale));

    public double Loss(double value) => Math.Abs(value);
}

/// <summary>An average of absolute errors over the same average of the random walk's.</summary>
internal sealed record RelativeMeasure(string Name, Average Average, bool Logarithm = false) : IErrorMeasure
{
    public double Of(ErrorSample sample)
    {
        var ratio = PointErrors.Ratio(
            sample.Average(Average, term => Math.Abs(term.Error)),
            sample.Average(Average, term => Math.Abs(term.RandomWalkError))
        );
        return Logarithm ? Math.Log(ratio) : ratio;
    }
}

/// <summary>An average, over replicates, of each one's summed absolute error over the random walk's.</summary>
internal sealed record CumulativeMeasure(string Name, Average Average) : IErrorMeasure
{
    public double Of(ErrorSample sample)
    {
        var replicates = sample.Terms.GroupBy(term => term.Series).ToList();
        return Average(
            replicates
                .Select(terms =>
                    PointErrors.Ratio(
                        terms.Sum(term => Math.Abs(term.Error)),
                        terms.Sum(term => Math.Abs(term.RandomWalkError))
                    )
                )
                .ToArray(),
            replicates.Select(terms => terms.Average(term => term.Weight)).ToArray()
        );
    }
}

/// <summary>The share of predictions that are at least as near as the random walk's. The highest ranks first.</summary>
internal sealed class PercentBetter : IErrorMeasure
{
    public string Name => "pb";

    public double Of(ErrorSample sample) =>
        sample.Average(Averages.Mean, term => PointErrors.Better(term, sample.Scale));

    public double Loss(double value) => -value;
}
