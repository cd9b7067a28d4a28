using Flusion.Hubs;
using Flusion.IO.Runs;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Studies.Curves;

/// <summary>Replays a season, and lets each method forecast the rest of it at every prediction time.</summary>
/// <param name="run">The configuration, with the methods.</param>
/// <param name="data">What the methods may see.</param>
/// <param name="curves">The seasons to forecast.</param>
/// <param name="options">How the forecasts will be judged.</param>
internal sealed class SeasonReplay(
    ForecastRun run,
    StudyData data,
    IReadOnlyList<SeasonCurve> curves,
    ComparisonOptions options
)
{
    private const string Target = "curve";

    private readonly IRunLog log = run.Options.Log;

    /// <summary>Where the forecasts are also written, as a hub; null if nowhere.</summary>
    public RunFolder? SaveTo { get; init; }

    /// <exception cref="InputException">No round is usable.</exception>
    public List<CurveForecast> Run(IReadOnlyList<string> methods, DateRange wanted)
    {
        var rounds = curves
            .SelectMany(RoundsOf)
            .Where(round => wanted.Contains(round.HubDate))
            .Distinct()
            .OrderBy(round => round.Cutoff)
            .ToList();
        if (rounds.Count == 0)
        {
            throw new InputException(
                "The season has no prediction time in the chosen rounds.",
                "Check --from and --to."
            );
        }

        var replay = new Replay(data.SnapshotAt, run.Workers, log);
        var entries = replay.Run<RoundEntry>(rounds, snapshot => [ForecastRound(snapshot, methods)]);
        var results = entries.SelectMany(entry => entry.Results).ToList();
        Warn(results);
        return [.. results.SelectMany(result => result.Curves)];
    }

    /// <summary>As in the paper, prediction times run from a season's second step to its last but one.</summary>
    private IEnumerable<Round> RoundsOf(SeasonCurve curve)
    {
        var calendar = run.Configuration.Calendar;
        var series = curve.Values;
        var isInHubWeeks = series.StepDays == 7 && series.Start.DayOfWeek == calendar.Weeks.LastDayOfWeek;
        for (var index = 1; index < series.Count - 1; index++)
        {
            var referenceDate = series.DateAt(index + calendar.CutoffWeeks);

            // A hub's round has the deadline that decides which releases it sees.
            yield return isInHubWeeks
                ? calendar.RoundOn(referenceDate.AddDays(calendar.HubDateOffset))
                : new Round(referenceDate, series.DateAt(index), series.StepDays);
        }
    }

    private RoundEntry ForecastRound(Snapshot snapshot, IReadOnlyList<string> methods)
    {
        var round = snapshot.Round;
        var current = data.PlacesIn(snapshot);
        var running = curves
            .Where(curve => current.Contains(curve.Location))
            .Where(curve => curve.Values.Start <= round.Cutoff && round.Cutoff < curve.Values.LastObservedDate)
            .ToList();
        if (running.Count == 0)
        {
            return new RoundEntry(round, []);
        }

        var request = RequestFor(round, running);
        var context = run.ContextOf(round);
        return new RoundEntry(round, run.Workers.Map(methods, method => Forecast(method, snapshot, request, context)));
    }

    /// <summary>Asks for every step to the end of the season, and in calibration mode for the past steps too.</summary>
    private ForecastRequest RequestFor(Round round, List<SeasonCurve> running)
    {
        int HorizonOf(DateOnly date) => (date.DayNumber - round.ReferenceDate.DayNumber) / round.StepDays;

        var first =
            options.Mode == EvaluationMode.Calibration
                ? running.Min(curve => HorizonOf(curve.Values.Start))
                : HorizonOf(round.Cutoff) + 1;
        var last = running.Max(curve => HorizonOf(curve.Values.DateAt(curve.Values.Count - 1)));
        var places = running.ConvertAll(curve => curve.Location);
        var horizons = Enumerable.Range(first, last - first + 1).ToList();
        return new ForecastRequest(Target, data.Signal, places, horizons, QuantileLevelSet.Standard)
        {
            Paths = options.Samples,
        };
    }

    private MethodResult Forecast(string method, Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var result = run.Configuration.Member(method).Forecast(snapshot, request, context);
        if (SaveTo is not null && result.Forecasts.Count > 0)
        {
            new HubverseWriter(HubFileFormat.Parquet).Write(SaveTo.Claim(), run.NameOf(method), result.Forecasts);
        }

        var cutoffDays = snapshot.Round.ReferenceDate.DayNumber - snapshot.Round.Cutoff.DayNumber;
        var joined = new HubCurves(Target, cutoffDays).Of(new ModelForecasts(method, result.Forecasts));
        return new MethodResult(method, [.. joined], result.Warnings, [.. result.LeftOut.Values]);
    }

    private void Warn(List<MethodResult> results)
    {
        foreach (var warning in results.SelectMany(result => result.Warnings).Distinct())
        {
            log.Warn(warning);
        }

        var methodsByReason = from result in results from reason in result.WhyLeftOut group result.Method by reason;
        foreach (var methods in methodsByReason)
        {
            log.Warn(
                $"{Wording.List(methods.Distinct(), 3)} made no forecast in {Wording.Count(methods.Count(), "case")}: "
                    + $"{methods.Key}."
            );
        }
    }

    private sealed record MethodResult(
        string Method,
        IReadOnlyList<CurveForecast> Curves,
        IReadOnlyList<string> Warnings,
        IReadOnlyList<string> WhyLeftOut
    );

    private sealed record RoundEntry(Round Round, IReadOnlyList<MethodResult> Results) : IReplayEntry
    {
        public InputException? Skipped
        {
            get
            {
                if (Results.Any(result => result.Curves.Count > 0))
                {
                    return null;
                }

                var reason = Results
                    .SelectMany(result => result.WhyLeftOut)
                    .FirstOrDefault("no place has current data");
                return new InputException(
                    $"No method could forecast: {reason}.",
                    "Check --from and --to. If the data have no releases from that season, add --final-data."
                );
            }
        }
    }
}
