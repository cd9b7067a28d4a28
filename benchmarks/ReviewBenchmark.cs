using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Review;

namespace Flusion.Benchmarks;

/// <summary>Later releases tell which newest values were wrong, so they can judge the review's warnings.</summary>
internal sealed class ReviewBenchmark : IBenchmark
{
    private const double LargeFactor = 1.5;
    private const double LargeCount = 10;

    public string Name => "review";

    public string Description =>
        "How often the review warns of a newest value, and how often later releases correct it or the week before.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new ForecastRun(new RunOptions { Data = ReferenceData.PathTo("us"), Threads = 1 });
        var releases = run.Data.Find(run.MainSignal) ?? throw run.NoData(run.MainSignal);
        var final = releases.Latest();
        var weeks = releases.Releases.Select(release => release.Date).Distinct().Order().SkipLast(4).ToList();
        var signals = weeks.ConvertAll(week =>
            releases.Merge(releases.Releases.Where(release => release.Date <= week).Select(release => (release, week)))
        );
        foreach (
            var surprise in arguments.Select(double.Parse).DefaultIfEmpty(run.Configuration.Options.Review.Surprise)
        )
        {
            var values = signals
                .SelectMany(signal =>
                {
                    var suspects = NewestValueReview
                        .Find(signal, run.Data.Geography, surprise)
                        .Select(suspect => suspect.Place)
                        .ToHashSet();
                    return signal.Series.Select(place =>
                        (
                            IsSuspect: suspects.Contains(place.Key),
                            WasWrong: WasWrong(place.Value, final.Series[place.Key])
                        )
                    );
                })
                .ToList();
            double Share(bool isSuspect) =>
                values.Where(value => value.IsSuspect == isSuspect).Average(value => value.WasWrong ? 1 : 0);
            output.WriteLine(
                $"surprise {surprise}: {values.Count(value => value.IsSuspect)} of {values.Count} values in "
                    + $"{weeks.Count} releases"
            );
            output.WriteLine($"  later corrected: {Share(true):P1} of those, {Share(false):P1} of the others");
            output.WriteLine(
                $"  found: {values.Count(value => value is (true, true))} of "
                    + $"{values.Count(value => value.WasWrong)} errors"
            );
        }
    }

    private static bool WasWrong(TimeSeries reported, TimeSeries final) =>
        Enumerable
            .Range(reported.LastObservedIndex - 1, 2)
            .Select(index => (Then: reported[index], Later: final[reported.DateAt(index)]))
            .Any(week =>
                Math.Abs(week.Later - week.Then) >= LargeCount
                && Math.Max(week.Then, week.Later) >= LargeFactor * Math.Min(week.Then, week.Later)
            );
}
