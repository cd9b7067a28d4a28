using Flusion.Hubs.Validation;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The first screen of a weekly report.</summary>
internal static class WeeklyBriefing
{
    private const string ReviewPrefix = "Review: ";

    public static Briefing Of(RoundForecast forecast, WeeklyOutlooks outlooks)
    {
        var briefing = new Briefing("No week after the newest data is forecast", []);
        if (outlooks.All is [var main, ..])
        {
            briefing = OutlookWording.BriefingOf(main, PageTerms.Hub);
            var asides = outlooks.All.Skip(1).Select(outlook => OutlookWording.Aside(outlook, PageTerms.Hub));
            briefing = briefing with { Paragraphs = [.. briefing.Paragraphs, .. asides] };
        }

        // That a model's metadata are still to be written says nothing about this week's forecast.
        var warnings = forecast.Submissions.SelectMany(submission => submission.Warnings).Distinct().ToList();
        var aboutSetUp = warnings.FindAll(warning =>
            warning.StartsWith(MetadataExists.CheckName, StringComparison.Ordinal)
        );
        var concerns = ConcernsOf(forecast, outlooks, warnings.Except(aboutSetUp));
        return briefing with
        {
            Concerns = concerns,
            Advice = new Passage("Advice on configuration", [.. Concern.AdviceOf(concerns), .. aboutSetUp]),
        };
    }

    /// <summary>Worst first: what spoils the whole forecast, what spoils a place's, and then the rest.</summary>
    private static List<Concern> ConcernsOf(
        RoundForecast forecast,
        WeeklyOutlooks outlooks,
        IEnumerable<string> warnings
    )
    {
        var (run, geography) = (forecast.Run, forecast.Snapshot.Geography);
        var (advice, others) = DoubtReporting.TakeFrom(warnings, outlooks.Doubts, geography);
        var concerns = new List<Concern>();
        if (forecast.Snapshot.UsesFinalData)
        {
            concerns.Add(new Concern(RunForecasts.FinalDataWarning));
        }

        var signals = outlooks.Doubts.GroupBy(doubt => doubt.Signal).OrderBy(signal => signal.Key != run.MainSignal);
        foreach (var signal in signals)
        {
            var quantity = RunForecasts.QuantityOf(run, signal.Key);
            var subject = signal.Key == run.MainSignal ? null : quantity.Name;
            concerns.AddRange(DoubtReporting.ConcernsOf(signal, quantity, geography, advice, subject));
        }

        var reviewsFirst = others.OrderBy(warning => !warning.StartsWith(ReviewPrefix, StringComparison.Ordinal));
        foreach (var warning in reviewsFirst.Concat(run.Data.Warnings).Distinct())
        {
            concerns.Add(Concern.OfWarning(InPlainWords(warning, run)));
        }

        return concerns;
    }

    /// <summary>A warning for the terminal, with each target's plain name in place of its code.</summary>
    private static string InPlainWords(string warning, ForecastRun run)
    {
        var text = warning.StartsWith(ReviewPrefix, StringComparison.Ordinal)
            ? warning[ReviewPrefix.Length..]
            : warning;
        var lines = text.Split('\n', 2);
        foreach (var target in run.Configuration.Options.Targets.Keys)
        {
            var title = RunForecasts.TitleOf(run, target);
            lines[0] = lines[0].Replace($"\"{target}\"", $"\"{title}\"", StringComparison.Ordinal);
        }

        lines[0] = lines[0].StartsWith("the ", StringComparison.Ordinal) ? $"T{lines[0][1..]}" : lines[0];
        return string.Join('\n', lines);
    }
}
