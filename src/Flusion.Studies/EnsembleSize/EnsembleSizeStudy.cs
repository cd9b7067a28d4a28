namespace Flusion.Studies.EnsembleSize;

/// <summary>An equally weighted ensemble and its scores.</summary>
internal sealed record TriedEnsemble(IReadOnlyList<string> Members, PeriodScore Training, PeriodScore Testing);

/// <summary>The three ways to choose an ensemble of one size.</summary>
/// <param name="Tried">What a random choice may give.</param>
/// <param name="IndividualRank">The models that did best alone in training.</param>
internal sealed record SizeResult(IReadOnlyList<TriedEnsemble> Tried, TriedEnsemble IndividualRank)
{
    public int Size => IndividualRank.Members.Count;

    /// <summary>The ensemble tried that did best in training.</summary>
    public TriedEnsemble EnsembleRank { get; } = Tried.MinBy(ensemble => ensemble.Training.Score)!;

    /// <summary>By what share ensemble rank beats individual rank in testing.</summary>
    public double Improvement =>
        IndividualRank.Testing.Score == EnsembleRank.Testing.Score
            ? 0
            : 1 - (EnsembleRank.Testing.Score / IndividualRank.Testing.Score);

    /// <summary>How many of the ensembles tried do no better in testing than <paramref name="chosen"/>.</summary>
    public int MatchedOrBeatenBy(TriedEnsemble chosen) =>
        Tried.Count(ensemble => ensemble.Testing.Score >= chosen.Testing.Score);
}

/// <summary>
/// How the size of an ensemble, and the way in which its members are chosen in a training period, bear on its score in
/// a testing period (Fox et al., "Optimizing Disease Outbreak Forecast Ensembles").
/// </summary>
/// <param name="Sizes">From one member to all.</param>
internal sealed record EnsembleSizeStudy(IReadOnlyList<SizeResult> Sizes)
{
    public const int UsualMostPerSize = 1000;

    public int EnsembleCount => Sizes.Sum(size => size.Tried.Count);

    /// <summary>How many ensembles of all sizes individual rank matches or beats.</summary>
    public int IndividualRankWins => Sizes.Sum(size => size.MatchedOrBeatenBy(size.IndividualRank));

    public int EnsembleRankWins => Sizes.Sum(size => size.MatchedOrBeatenBy(size.EnsembleRank));

    /// <summary>
    /// The improvement at each size at which the two ranks can differ: all but the first and the last.
    /// </summary>
    public IReadOnlyList<double> Improvements => [.. Sizes.Skip(1).SkipLast(1).Select(size => size.Improvement)];

    /// <summary>Training chooses the members and testing only the size; of equals, the smaller.</summary>
    public TriedEnsemble Recommended =>
        Sizes.Select(size => size.EnsembleRank).MinBy(ensemble => ensemble.Testing.Score)!;

    /// <summary>
    /// Tries the ensembles of each size. Each of <paramref name="models"/> needs a score in both periods.
    /// </summary>
    public static EnsembleSizeStudy Run(
        IReadOnlyList<string> models,
        SubsetScorer training,
        SubsetScorer testing,
        int mostPerSize,
        Seed seed,
        Workers workers,
        IRunLog log
    )
    {
        var sizes = Enumerable.Range(1, models.Count).ToList();
        var alone = training.ScoreEachAlone(models.Count, workers);
        var ranked = Enumerable.Range(0, models.Count).OrderBy(model => alone[model].Score).ToList();

        // A sample may lack the individual ranks, so they come first and stay out of the random choice.
        List<int[]> subsets =
        [
            .. sizes.Select(size => ranked.Take(size).Order().ToArray()),
            .. sizes.SelectMany(size => Subsets.Of(models.Count, size, mostPerSize, seed)),
        ];
        using var progress = log.Start("Scoring ensembles in both periods", 2L * subsets.Count);
        var scores = workers.Map([training, testing], period => period.Score(subsets, models.Count, workers, progress));
        var trainingScores = scores[0];
        var testingScores = scores[1];
        var ensembles = new List<TriedEnsemble>();
        foreach (var (index, members) in subsets.Index())
        {
            var names = Array.ConvertAll(members, member => models[member]);
            ensembles.Add(new TriedEnsemble(names, trainingScores[index], testingScores[index]));
        }

        var tried = ensembles.Skip(sizes.Count).ToLookup(ensemble => ensemble.Members.Count);
        return new EnsembleSizeStudy([.. sizes.Select(size => new SizeResult([.. tried[size]], ensembles[size - 1]))]);
    }
}
