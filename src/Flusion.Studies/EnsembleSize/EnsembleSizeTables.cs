using Flusion.IO.Output;

namespace Flusion.Studies.EnsembleSize;

/// <summary>
/// The study of ensemble size as tables and sentences. For probabilities, the columns named <c>wis</c> hold the skill.
/// </summary>
internal static class EnsembleSizeTables
{
    /// <summary>The name of <see cref="BySize"/> in a folder, where the report looks for it.</summary>
    public const string BySizeFile = "ensemble-size.csv";

    public const string EnsemblesFile = "ensemble-size-all.csv";

    public static ResultTable BySize(EnsembleSizeStudy study) =>
        ResultTable.Of(
            study.Sizes,
            ("size", size => size.Size),
            ("individual_rank_members", size => Joined(size.IndividualRank)),
            ("ensemble_rank_members", size => Joined(size.EnsembleRank)),
            ("individual_rank_test_wis", size => size.IndividualRank.Testing.Score),
            ("ensemble_rank_test_wis", size => size.EnsembleRank.Testing.Score),
            ("individual_rank_matches_or_beats", size => size.MatchedOrBeatenBy(size.IndividualRank)),
            ("ensemble_rank_matches_or_beats", size => size.MatchedOrBeatenBy(size.EnsembleRank)),
            ("ensembles", size => size.Tried.Count),
            ("random_mean_test_wis", size => size.Tried.Average(TestScore)),
            ("random_min_test_wis", size => size.Tried.Min(TestScore)),
            ("random_max_test_wis", size => size.Tried.Max(TestScore))
        );

    /// <summary>The testing scores, without the lists of members, which no screen is wide enough for.</summary>
    public static ResultTable Brief(EnsembleSizeStudy study) =>
        ResultTable.Of(
            study.Sizes,
            ("size", size => size.Size),
            ("ensembles", size => size.Tried.Count),
            ("random mean", size => size.Tried.Average(TestScore)),
            ("best", size => size.Tried.Min(TestScore)),
            ("worst", size => size.Tried.Max(TestScore)),
            ("individual rank", size => size.IndividualRank.Testing.Score),
            ("ensemble rank", size => size.EnsembleRank.Testing.Score)
        );

    public static ResultTable Ensembles(EnsembleSizeStudy study) =>
        ResultTable.Of(
            study.Sizes.SelectMany(size => size.Tried),
            ("members", Joined),
            ("size", ensemble => ensemble.Members.Count),
            ("train_mean_wis", ensemble => ensemble.Training.Score),
            ("test_mean_wis", ensemble => ensemble.Testing.Score),
            ("train_n", ensemble => ensemble.Training.Tasks),
            ("test_n", ensemble => ensemble.Testing.Tasks)
        );

    /// <summary>The paper's four figures and the recommendation, in one row.</summary>
    public static ResultTable Summary(EnsembleSizeResult result) =>
        ResultTable.Of(
            [result.Study],
            ("score", _ => result.IsSkill ? "skill" : "wis"),
            ("ensembles", study => study.EnsembleCount),
            ("individual_rank_matches_or_beats", study => study.IndividualRankWins),
            ("ensemble_rank_matches_or_beats", study => study.EnsembleRankWins),
            ("sizes_compared", study => study.Improvements.Count),
            ("sizes_ensemble_rank_matches_or_beats", study => study.Improvements.Count(share => share >= 0)),
            ("mean_improvement", study => study.Improvements.DefaultIfEmpty(double.NaN).Average()),
            ("min_improvement", study => study.Improvements.DefaultIfEmpty(double.NaN).Min()),
            ("max_improvement", study => study.Improvements.DefaultIfEmpty(double.NaN).Max()),
            ("recommended_members", study => Joined(study.Recommended)),
            ("recommended_test_wis", study => study.Recommended.Testing.Score)
        );

    /// <summary>The same for people. The last line is the recommendation.</summary>
    public static IEnumerable<string> Conclusions(EnsembleSizeResult result)
    {
        var study = result.Study;
        yield return "Individual rank matches or beats a random choice: "
            + $"{Share(study.IndividualRankWins, study.EnsembleCount)}";
        yield return "Ensemble rank matches or beats a random choice: "
            + $"{Share(study.EnsembleRankWins, study.EnsembleCount)}";
        var gains = study.Improvements;
        if (gains.Count > 0)
        {
            yield return "Ensemble rank matches or beats individual rank: "
                + $"{Share(gains.Count(gain => gain >= 0), gains.Count)}";
            yield return "Mean improvement of ensemble rank: "
                + $"{Percent(gains.Average())} ({Percent(gains.Min())} to {Percent(gains.Max())})";
        }

        foreach (var (model, testing) in result.References)
        {
            yield return $"For comparison, {model} scores {Described(testing)}.";
        }

        yield return "Of the ensembles that training chose, "
            + $"that of size {study.Recommended.Members.Count.Text()} tested best: "
            + $"{Described(study.Recommended.Testing)}. Picking the size makes this figure optimistic.";
        yield return $"Recommended members: {string.Join(',', study.Recommended.Members)}";

        string Described(PeriodScore score) =>
            $"{score.Score.Text("G5")} on {score.Tasks.Text()} of {Wording.Count(result.TestingTasks, "task")}";
    }

    /// <returns>The files.</returns>
    public static IReadOnlyList<string> Write(EnsembleSizeResult result, string folder)
    {
        (string Name, ResultTable Table)[] files =
        [
            (BySizeFile, BySize(result.Study)),
            (EnsemblesFile, Ensembles(result.Study)),
            ("ensemble-size-summary.csv", Summary(result)),
        ];
        foreach (var (name, table) in files)
        {
            TableWriter.WriteCsv(Path.Combine(folder, name), table);
        }

        return [.. files.Select(file => Path.Combine(folder, file.Name))];
    }

    private static double TestScore(TriedEnsemble ensemble) => ensemble.Testing.Score;

    private static string Joined(TriedEnsemble ensemble) => string.Join('+', ensemble.Members);

    private static string Percent(double share, string format = "F3") => $"{(100 * share).Text(format)}%";

    private static string Share(int part, int whole) =>
        $"{part.Text()}/{whole.Text()} ({Percent((double)part / whole, "F1")})";
}
