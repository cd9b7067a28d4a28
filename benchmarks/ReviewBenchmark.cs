using Flusion.Benchmarks.Accuracy;
using Flusion.Models.Doubts;
using Flusion.Models.Revisions;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Benchmarks;

/// <summary>Later releases tell which newest values were wrong, so they can judge the doubts.</summary>
internal sealed class ReviewBenchmark : IBenchmark
{
    private const double LargeFactor = 1.5;
    private const double LargeCount = 10;

    /// <summary>The newest releases have had no time to be corrected.</summary>
    private const int UnsettledReleases = 4;

    public string Name => "review";

    public string Description =>
        "How many of the errors that later releases correct are doubted, and the false alarms. [SEASON]... [--list]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var names = arguments.Where(argument => argument != "--list").DefaultIfEmpty("flusight").ToList();
        var seasons = OpenSeasons.All.Where(season => names.Exists(season.Name.StartsWith));
        foreach (var season in seasons.DistinctBy(season => season.Data))
        {
            var options = new RunOptions
            {
                Data = ReferenceData.PathTo(season.Data),
                Config = season.Preset,
                Threads = 1,
            };
            var judged = JudgeEachRelease(new ForecastRun(options));
            output.WriteLine(season.Data);
            Summarise(judged, output);
            if (arguments.Contains("--list"))
            {
                List(judged, output);
            }
        }
    }

    private static List<JudgedPlace> JudgeEachRelease(ForecastRun run)
    {
        var releases = run.Data.Find(run.MainSignal) ?? throw run.NoData(run.MainSignal);
        var final = releases.Latest();
        var weeks = releases.Releases.Select(release => release.Date).Distinct().Order().SkipLast(UnsettledReleases);
        var judged = new List<JudgedPlace>();
        foreach (var week in weeks)
        {
            var snapshot = run.SnapshotAt(run.Configuration.Calendar.RoundServedBy(week));
            if (run.Configuration.Features.RecipeOf(run.MainSignal).Adjust(run.MainSignal, snapshot) is not { } signal)
            {
                continue;
            }

            var doubts = DoubtDetector.Find(snapshot, signal, run.Configuration.Doubt).ToLookup(doubt => doubt.Place);
            var nowcast = new Nowcast(snapshot, signal.Name, new RevisionOptions(), new FitContext()).Snapshot.Signals[
                signal.Name
            ];
            foreach (var (place, series) in signal.Series.Where(place => place.Value.LastObservedDate == week))
            {
                var doubt = doubts[place].LastOrDefault(doubt => doubt.IsRecent);
                var truth = final.Series[place];
                judged.Add(
                    new JudgedPlace(week, place, series, truth, doubt)
                    {
                        WasWrong = WasCorrected(series, truth, week, signal.Unit, LargeFactor),
                        WasOff = WasCorrected(series, truth, week, signal.Unit, factor: 1.2),
                        IsWrongAfterNowcast = WasCorrected(
                            nowcast.Series[place],
                            truth,
                            week,
                            signal.Unit,
                            LargeFactor
                        ),
                    }
                );
            }
        }

        return judged;
    }

    private static void Summarise(List<JudgedPlace> judged, TextWriter output)
    {
        var rounds = judged.DistinctBy(place => place.Week).Count();
        var errors = judged.FindAll(place => place.WasWrong);
        var found = errors.Count(place => place.Doubt is not null);
        var usual = errors.Count(place => place is { Doubt: null, IsWrongAfterNowcast: false });
        var alarms = judged.FindAll(place => place is { WasWrong: false, Doubt: not null });
        var replaced = alarms.Count(place => place.Doubt!.IsReplaced);
        output.WriteLine($"  {judged.Count} places' newest values in {rounds} releases");
        output.WriteLine($"  found: {found} of {errors.Count} errors; the usual revision mends {usual} of the others");
        output.WriteLine(
            $"  false alarms in a round: {(double)alarms.Count / rounds:F2}, of which {(double)replaced / rounds:F2} "
                + $"replace a value and {(double)alarms.Count(place => place.WasOff) / rounds:F2} were off by a fifth"
        );
    }

    private static void List(List<JudgedPlace> judged, TextWriter output)
    {
        foreach (var place in judged.Where(place => place.WasWrong || place.Doubt is not null))
        {
            var weeks = Enumerable.Range(-5, 6).Select(offset => place.Week.AddDays(7 * offset)).ToList();
            var reported = string.Join(' ', weeks.Select(week => DoubtWording.Shown(place.Reported[week])));
            var final = string.Join(' ', weeks.TakeLast(2).Select(week => DoubtWording.Shown(place.Final[week])));
            var doubt = place.Doubt is { } found
                ? $"{found.Kind} {found.Probability:F2}, likely {DoubtWording.Shown(found.Values[^1].Likely)}"
                : "no doubt";
            var outcome = place.WasWrong ? "corrected" : "stood";
            output.WriteLine($"  {place.Week.Iso()} {place.Place}: {reported}; {outcome}: {final}; {doubt}");
        }
    }

    /// <summary>Whether the value of a week, or of the week before, changed by a factor and by many events.</summary>
    private static bool WasCorrected(TimeSeries then, TimeSeries final, DateOnly week, SignalUnit unit, double factor)
    {
        bool Differs(DateOnly date) =>
            Math.Max(then[date], final[date]) >= factor * Math.Min(then[date], final[date])
            && Math.Abs(final[date] - then[date]) >= (unit == SignalUnit.Count ? LargeCount : double.Epsilon);

        return Differs(week) || Differs(week.AddDays(-7));
    }

    private sealed record JudgedPlace(
        DateOnly Week,
        LocationCode Place,
        TimeSeries Reported,
        TimeSeries Final,
        DoubtCase? Doubt
    )
    {
        public bool WasWrong { get; init; }

        public bool WasOff { get; init; }

        public bool IsWrongAfterNowcast { get; init; }
    }
}
