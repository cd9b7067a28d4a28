using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.IO.Tables;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;

namespace Flusion.Studies.EnsembleSize;

/// <summary>A finished study, with what is needed to read it.</summary>
/// <param name="Study">The scores.</param>
/// <param name="IsSkill">Whether the forecasts are probabilities, whose score is skill rather than WIS.</param>
/// <param name="Method">How members were combined.</param>
/// <param name="TestingTasks">The observed tasks of the testing period that any candidate forecast.</param>
/// <param name="References">
/// Models outside the study, such as the hub's own ensemble, with their testing scores.
/// </param>
internal sealed record EnsembleSizeResult(
    EnsembleSizeStudy Study,
    bool IsSkill,
    CombineMethod Method,
    int TestingTasks,
    IReadOnlyList<(string Model, PeriodScore Testing)> References
);

/// <summary>
/// Runs the study of ensemble size on a hub: it finds the candidates and their tasks in both periods.
/// </summary>
/// <param name="Training">The rounds in which members are chosen.</param>
/// <param name="Testing">The rounds in which the choices are judged.</param>
internal sealed record EnsembleSizeRun(DateRange Training, DateRange Testing)
{
    // Below this share of a period's tasks, a plain mean says more about the weeks that a model missed than about the
    // model.
    private const double FairShare = 0.75;

    /// <summary>If null, the median of quantiles or the linear pool of probabilities.</summary>
    public CombineMethod? Method { get; init; }

    public ScoreScale Scale { get; init; }

    public int MostPerSize { get; init; } = EnsembleSizeStudy.UsualMostPerSize;

    public Seed Seed { get; init; } = new(1);

    /// <summary>Models that are scored for comparison, and are no candidates.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    public EnsembleSizeResult Run(
        HubFiles files,
        TruthSource truth,
        ForecastFilter filter,
        Workers workers,
        IRunLog log
    )
    {
        if (Training.From <= Testing.To && Testing.From <= Training.To)
        {
            throw new InputException(
                "--train and --test overlap.",
                "Members must be judged on rounds that did not choose them."
            );
        }

        DateOnly?[] ends = [Training.From, Training.To, Testing.From, Testing.To];
        var wanted = filter with
        {
            Rounds = new DateRange
            {
                From = new[] { filter.Rounds.From, ends.Min() }.Max(),
                To = new[] { filter.Rounds.To, ends.Max() }.Min(),
            },
            Models = filter.Models.Count > 0 ? [.. filter.Models, .. References] : [],
            ExcludeModels = [.. filter.ExcludeModels.Except(References)],
            MinSubmitted = 0,
        };
        return Run(
            ScoredHub.Load(files, truth, wanted, baseline: null, workers, log),
            filter.MinSubmitted,
            workers,
            log
        );
    }

    /// <param name="hub">The candidates, the references and their truth.</param>
    /// <param name="minSubmitted">The share of each period's tasks that a candidate needs.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="log">Is told of models that are left out.</param>
    public EnsembleSizeResult Run(ScoredHub hub, double minSubmitted, Workers workers, IRunLog log)
    {
        var scores = ComparableScores.Of(hub, Scale, workers, log);
        var method = Method ?? (scores.AreProbabilities ? CombineMethod.LinearPool : CombineMethod.Median);
        var training = scores.In(Training, "--train");
        var testing = scores.In(Testing, "--test");
        if (References.FirstOrDefault(model => !testing.Contains(model)) is { } unscored)
        {
            throw new InputException(
                $"The reference \"{unscored}\" has no score in the testing period.",
                "The nearest model that has one is "
                    + $"\"{Wording.Nearest(unscored, testing.Select(model => model.Key))}\"."
            );
        }

        var candidates = Candidates(
            [.. hub.Forecasts.Models.Select(model => model.ModelId).Except(References)],
            [training, testing],
            minSubmitted,
            log
        );
        var testScorer = ScorerOf(testing, candidates);
        var study = EnsembleSizeStudy.Run(
            candidates,
            ScorerOf(training, candidates),
            testScorer,
            MostPerSize,
            Seed,
            workers,
            log
        );
        var references = References
            .Distinct()
            .Select(model => (model, ScorerOf(testing, [model]).ScoreEachAlone(1, workers)[0]));
        return new EnsembleSizeResult(study, scores.AreProbabilities, method, testScorer.TaskCount, [.. references]);

        SubsetScorer ScorerOf(ILookup<string, TaskScore> period, List<string> models) =>
            scores.ScorerOf(CandidateTask.Of([.. models.Select(model => period[model])]), method);
    }

    private static List<string> Candidates(
        List<string> models,
        ILookup<string, TaskScore>[] periods,
        double minSubmitted,
        IRunLog log
    )
    {
        int TasksIn(ILookup<string, TaskScore> period) =>
            models.SelectMany(model => period[model]).DistinctBy(score => score.Task).Count();

        var taskCounts = periods.ToDictionary(period => period, TasksIn);
        bool Reaches(string model, double share) =>
            periods.All(period =>
                period.Contains(model) && SubmittedShare.Reaches(period[model].Count(), taskCounts[period], share)
            );

        var candidates = models.FindAll(model => Reaches(model, minSubmitted));
        if (candidates.Count < models.Count)
        {
            log.Note(
                "Left out for too few forecasts in one of the periods: "
                    + $"{Wording.List(models.Except(candidates), most: 20)}."
            );
        }

        if (candidates.Count is < 2 or > SubsetScorer.MostCandidates)
        {
            throw new InputException(
                $"The study takes from 2 to {SubsetScorer.MostCandidates} models with forecasts in both periods, "
                    + $"and there are {candidates.Count.Text()}.",
                "Check --train, --test, --models and --min-submitted."
            );
        }

        var sparse = candidates.FindAll(model => !Reaches(model, FairShare));
        if (sparse.Count > 0)
        {
            log.Warn(
                $"{Wording.List(sparse)} forecast under {FairShare * 100:F0}% of a period's tasks. "
                    + "An ensemble is scored on the tasks that it has, "
                    + "so missing hard weeks flatters it; see --min-submitted."
            );
        }

        return candidates;
    }
}
