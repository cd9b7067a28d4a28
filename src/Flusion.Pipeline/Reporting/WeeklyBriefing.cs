using Flusion.Hubs.Validation;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Review;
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

        var concerns = DoubtConcerns(forecast, outlooks);
        var background = OlderDoubts(forecast, outlooks);
        if (forecast.Snapshot.UsesFinalData)
        {
            concerns.Insert(0, new Concern(RunForecasts.FinalDataWarning));
        }

        var warnings = OtherWarnings(forecast).ToList();
        foreach (var outlook in outlooks.All)
        {
            var signal = RunForecasts.SignalOf(forecast.Run, outlook.Quantity.Target);
            if (warnings.RemoveAll(warning => LatePlaces.IsToldBy(warning, signal)) > 0)
            {
                var late = new LatePlaces(outlook, outlooks.Known(signal)!, forecast.Snapshot);
                concerns.AddRange(late.Concerns());
                background.AddRange(late.Background());
            }
        }

        // That a model's metadata are still to be written says nothing about this week's forecast.
        var aboutMetadata = warnings.FindAll(warning => StartsWith(warning, MetadataExists.CheckName));
        foreach (var warning in warnings.Except(aboutMetadata))
        {
            concerns.Add(Concern.OfWarning(InPlainWords(warning, forecast.Run)));
        }

        return briefing with
        {
            Concerns = concerns,
            Background = new Passage("Older problems in the data", background),
            Advice = new Passage("Advice on configuration", [.. Concern.AdviceOf(concerns), .. aboutMetadata]),
        };
    }

    /// <summary>Those of the main signal first.</summary>
    private static List<Concern> DoubtConcerns(RoundForecast forecast, WeeklyOutlooks outlooks)
    {
        var main = forecast.Run.MainSignal;
        var concerns = new List<Concern>();
        foreach (var signal in outlooks.Doubts.GroupBy(doubt => doubt.Signal).OrderBy(signal => signal.Key != main))
        {
            var quantity = RunForecasts.QuantityOf(forecast.Run, signal.Key);
            var subject = signal.Key == main ? null : quantity.Name;
            concerns.AddRange(DoubtReporting.ConcernsOf(signal, quantity, forecast.Snapshot.Geography, subject));
        }

        return concerns;
    }

    private static List<string> OlderDoubts(RoundForecast forecast, WeeklyOutlooks outlooks)
    {
        var lines = new List<string>();
        foreach (var signal in outlooks.Doubts.GroupBy(doubt => doubt.Signal))
        {
            var quantity = RunForecasts.QuantityOf(forecast.Run, signal.Key);
            lines.AddRange(DoubtReporting.OlderOnes(signal, quantity, forecast.Snapshot.Geography));
        }

        return lines;
    }

    /// <summary>All but those of doubts: first what the review found, then the models', and last the data's.</summary>
    private static IEnumerable<string> OtherWarnings(RoundForecast forecast)
    {
        var warnings = new List<string>();
        foreach (var submission in forecast.Submissions)
        {
            warnings.AddRange(
                submission.Warnings.Except(DoubtWarnings.Of(submission.Doubts, forecast.Snapshot.Geography))
            );
        }

        return warnings.OrderBy(warning => !StartsWith(warning, ReviewPrefix)).Union(forecast.Run.Data.Warnings);
    }

    private static bool StartsWith(string text, string start) => text.StartsWith(start, StringComparison.Ordinal);

    /// <summary>A warning for the terminal, with each target's plain name in place of its code.</summary>
    private static string InPlainWords(string warning, ForecastRun run)
    {
        var text = StartsWith(warning, ReviewPrefix) ? warning[ReviewPrefix.Length..].Capitalised() : warning;
        var lines = text.Split('\n', 2);
        foreach (var target in run.Configuration.Options.Targets.Keys)
        {
            var title = RunForecasts.TitleOf(run, target);
            lines[0] = lines[0].Replace($"\"{target}\"", $"\"{title}\"", StringComparison.Ordinal);
        }

        return string.Join('\n', lines);
    }
}
