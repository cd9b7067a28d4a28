using Flusion.Cli.Terminal;
using Flusion.Pipeline.Tables;

namespace Flusion.Cli.Tables;

/// <summary>The answers to a user's questions, and their scores, for the terminal.</summary>
internal static class AnswerBrief
{
    // What can be read at a glance. The files have the rest.
    private const int MostSeries = 12;

    public static void Print(Answers answers, CommandContext context)
    {
        // The total is asked for by name, so it is stated wherever it ranks.
        var shown = answers
            .Series.Where((series, rank) => rank < MostSeries || series.Series == answers.AddedTotal?.Code)
            .ToList();
        foreach (
            var topic in shown
                .SelectMany(ByTopic)
                .GroupBy(each => each.Topic, each => each.Sentence)
                .OrderBy(topic => topic.Key)
        )
        {
            foreach (var sentence in topic)
            {
                context.Say(sentence);
            }

            context.Out.WriteLine();
        }

        if (answers.Series.Count > shown.Count)
        {
            context.Say(new Message("more-answers-in-files", ("count", answers.Series.Count - shown.Count)));
            context.Out.WriteLine();
        }
    }

    /// <summary>The scores of the first model's answers.</summary>
    public static void Print(TableBacktest backtest, CommandContext context)
    {
        var model = backtest.Models[0].ModelId;
        context.Say(new Message("answer-scores-heading", ("model", model)));
        context.Out.Print(AnswerRows.Scores(backtest.AnswerScores.Where(row => row.Model == model)));
    }

    /// <summary>A series' sentences are about its thresholds (topic 0), its peak (1) and last its total (2).</summary>
    private static IEnumerable<(int Topic, Message Sentence)> ByTopic(SeriesAnswers series)
    {
        var thresholds = series.Sentences.Count - (series.Peak is null ? 1 : 2);
        foreach (var (index, sentence) in series.Sentences.SkipLast(1).Index())
        {
            yield return (index < thresholds ? 0 : 1, sentence);
        }

        yield return (2, series.Sentences[^1]);
    }
}
