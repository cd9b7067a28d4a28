using Flusion.Models.Paths;

namespace Flusion.Models.Answering;

/// <summary>A forecast whose totals agree with their parts, and what its paths answer.</summary>
/// <param name="Forecasts">The quantiles up to the last step that was asked for, series by series.</param>
/// <param name="Answers">The answers.</param>
/// <param name="Paths">The draws on which they were counted, which may reach further.</param>
internal sealed record AnsweredForecast(IReadOnlyList<Forecast> Forecasts, Answers Answers, JointPaths Paths);

/// <summary>Draws the joint paths of one round's forecast, and asks them a user's questions.</summary>
/// <param name="questions">The questions.</param>
/// <param name="snapshot">What is known in the round.</param>
/// <param name="quantity">What is measured, for sentences.</param>
/// <param name="steps">The steps ahead that totals and chances are about.</param>
internal sealed class Inquiry(Questions questions, Snapshot snapshot, Quantity quantity, int steps)
{
    /// <summary>Answers are counted on just the draws that a user asks for, unless they are fewer than this.</summary>
    public const int FewestDraws = 100;

    private readonly DateOnly newest = snapshot.Round.EndDate(-1);
    private readonly List<DateOnly> ahead = [.. Enumerable.Range(0, steps).Select(snapshot.Round.EndDate)];

    /// <summary>
    /// The day by which a peak names an earlier period, where a table's own dates are not evenly spaced.
    /// </summary>
    public Func<DateOnly, DateOnly> ShownDate { get; init; } = date => date;

    /// <param name="reported">The values of the signal that was forecast.</param>
    /// <param name="series">Every series of the table, in its order.</param>
    /// <param name="forecasts">Quantiles. For a peak they reach as far ahead as the model can.</param>
    /// <param name="context">The round's seed and threads.</param>
    public AnsweredForecast Answer(
        Signal reported,
        IReadOnlyList<SeriesFacts> series,
        IReadOnlyList<Forecast> forecasts,
        FitContext context
    )
    {
        var bySeries = forecasts.ToLookup(forecast => forecast.Task.Location);
        var hierarchy = new Hierarchy(reported, series, bySeries.Contains, snapshot.Geography);
        if (questions.Total)
        {
            hierarchy.AddTotal(newest);
        }

        var count = questions.Samples is >= FewestDraws and var asked ? asked : JointPaths.UsualCount;
        var paths = new JointPaths(reported, snapshot.Round, forecasts, hierarchy.Series, count, context);
        var results = context.Workers.Map(hierarchy.Series, each =>
            AnswerFor(each, hierarchy.ValuesOf(each.Code), paths.Of(each.Code))
        );

        var agreeing = hierarchy.Series.SelectMany(each =>
            each.Parts.Count == 0 ? bySeries[each.Code] : paths.Quantiles(each.Code)
        );
        var unanswered = new UnansweredQuestions(questions, snapshot, results);
        var answers = new Answers([.. results.Select(result => result.Answers).OrderDescending(ByChances.Instance)])
        {
            Questions = questions,
            Warnings = [.. hierarchy.Warnings, .. unanswered.Warnings()],
            AddedTotal = hierarchy.AddedTotal,
        };
        return new AnsweredForecast([.. agreeing.Where(each => each.Task.TargetEndDate <= ahead[^1])], answers, paths);
    }

    private SeriesResult AnswerFor(SeriesFacts series, TimeSeries reported, SeriesPaths paths)
    {
        var drawn = ahead.FindAll(date => paths[date] is not null);
        var finder = new ThresholdFinder(series, reported, newest, questions.Channel);
        var chances = new List<ThresholdChances>();
        var lacking = new Dictionary<string, int>();
        foreach (var typed in questions.Thresholds.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            var found = finder.Find(typed);
            var answered = found
                .Thresholds.Select(threshold => ThresholdQuestion.Answer(threshold, paths, drawn, snapshot.Round))
                .OfType<ThresholdChances>()
                .ToList();
            chances.AddRange(answered);
            if (answered.Count == 0)
            {
                lacking[typed] = found.YearsFound;
            }
        }

        var window = questions.Peak ? PeakWindow.Of(reported, newest, paths.Dates[^1], series.IsWhole) : null;
        var answers = new SeriesAnswers(series.Code, TotalQuestion.Answer(series, paths, drawn))
        {
            Thresholds = chances,
            Peak = window is null
                ? null
                : PeakQuestion.Answer(series, reported, paths, window, newest).Redated(ShownDate),
        };
        var sentences = new AnswerSentences(snapshot.Geography[series.Code], quantity).Of(answers);
        return new SeriesResult(answers with { Sentences = sentences }, lacking, window?.IsSeasonOutOfReach == true);
    }

    /// <summary>
    /// By the chance of passing the first threshold, then the second, and so on, and then the sooner.
    /// </summary>
    private sealed class ByChances : IComparer<SeriesAnswers>
    {
        public static ByChances Instance { get; } = new();

        public int Compare(SeriesAnswers? left, SeriesAnswers? right) =>
            KeysOf(left!).AsSpan().SequenceCompareTo(KeysOf(right!));

        private static double[] KeysOf(SeriesAnswers answers) =>
            [
                .. answers.Thresholds.Select(chances => chances.Overall),
                .. answers.Thresholds.Select(chances => chances.Steps.Average(step => step.Chance)),
            ];
    }
}
