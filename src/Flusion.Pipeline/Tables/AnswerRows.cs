using System.Text.Json;
using Flusion.Evaluation;

namespace Flusion.Pipeline.Tables;

/// <summary>The answers to a user's questions as rows, in the order of the table's series.</summary>
internal sealed class AnswerRows(TableForecast forecast)
{
    /// <summary>The files that were asked for, by name.</summary>
    public IEnumerable<(string Name, ResultTable Rows)> Files()
    {
        var asked = forecast.Answers.Questions;
        yield return ("totals.csv", Totals());
        if (asked.Thresholds.Count > 0)
        {
            yield return ("chances.csv", Chances());
        }

        if (asked.Peak)
        {
            yield return ("peaks.csv", Peaks());
        }

        if (asked.Samples is not null)
        {
            yield return ("samples.csv", Samples());
        }
    }

    public static ResultTable Scores(IEnumerable<(string Model, AnswerScore Score)> scores) =>
        ResultTable.Of(
            scores,
            ("model", row => row.Model),
            ("question", row => row.Score.Question),
            ("threshold", row => row.Score.Threshold),
            ("score", row => row.Score.Score),
            ("n", row => row.Score.Count),
            ("value", row => row.Score.Value)
        );

    public ResultTable Totals() =>
        Of(["from", "to", .. TableResults.Summary.Select(column => column.Name), "statistic"], series =>
        {
            var (from, to, isMean, quantiles) = series.Total;
            var summary = TableResults.Summary.Select(column => (object)quantiles.At(column.Level));
            return
            [
                [from, to, .. summary, isMean ? "mean" : "sum"],
            ];
        });

    public ResultTable Chances() =>
        Of(["threshold", "date", "steps_ahead", "limit", "chance", "chance_so_far"], series =>
            series.Thresholds.SelectMany(
                each => each.Steps,
                object?[] (each, step) =>
                    [each.Threshold.Name, step.Date, step.StepsAhead, step.Limit, step.Chance, step.ChanceSoFar]
            )
        );

    public ResultTable Peaks()
    {
        string[] dates = ["date_median", "date_lower_95", "date_upper_95"];
        return Of(["chance_passed", .. dates, "median", "lower_95", "upper_95", "kind", "from", "to"], series =>
            series.Peak is { } peak ? [PeakRow(peak)] : []
        );
    }

    public ResultTable Samples() => Of(["date", "steps_ahead", "sample", "value"], SampleRows);

    private static object?[] PeakRow(PeakAnswer peak)
    {
        var estimate = peak.Estimate;
        var kind = JsonNamingPolicy.SnakeCaseLower.ConvertName(peak.Kind.ToString());
        object?[] dates = [estimate?.Date, estimate?.Earliest, estimate?.Latest];
        object?[] heights = [estimate?.Height.At(0.5), estimate?.Height.At(0.025), estimate?.Height.At(0.975)];
        return [estimate?.ChancePassed, .. dates, .. heights, kind, peak.From, peak.To];
    }

    private IEnumerable<object?[]> SampleRows(SeriesAnswers series)
    {
        if (
            forecast.Answers.Questions.Samples is not { } count
            || forecast.SamplesOf?.Invoke(series.Series) is not { } paths
        )
        {
            yield break;
        }

        var firstAhead = Array.IndexOf(paths.Dates, series.Total.From);
        foreach (var (index, date) in paths.Dates.Index())
        {
            var timeline = forecast.Table.Timeline;
            var stepsAhead = index >= firstAhead ? index - firstAhead + 1 : timeline.IndexOf(date) + 1 - timeline.Count;
            for (var sample = 0; sample < count; sample++)
            {
                yield return [date, stepsAhead, sample + 1, paths.Draws[index][sample]];
            }
        }
    }

    /// <summary>Puts the series and the table's grouping columns before each row.</summary>
    private ResultTable Of(string[] columns, Func<SeriesAnswers, IEnumerable<object?[]>> rowsOf)
    {
        var answers = forecast.Answers.Series.ToDictionary(series => series.Series);
        var rows = forecast
            .Table.Series.Where(series => answers.ContainsKey(series.Code))
            .SelectMany(
                series => rowsOf(answers[series.Code]),
                IReadOnlyList<object?> (series, cells) => [series.Name, .. series.Labels, .. cells]
            );
        return new ResultTable(
            ["series", .. TableResults.GroupColumns(forecast.Table, ["series", .. columns]), .. columns],
            rows
        );
    }
}
