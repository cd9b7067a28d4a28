using System.CommandLine;
using Flusion.Benchmarks.Accuracy;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Benchmarks.Faults;

/// <summary>
/// Injects reporting errors into real rounds, and compares the forecasts with those of the clean rounds.
/// </summary>
internal sealed class FaultsBenchmark : IBenchmark
{
    private const double CloseFactor = 1.5;

    private readonly Option<string?> config = new("--config");
    private readonly Option<string[]> models = new("--model");
    private readonly Option<string[]> seasons = new("--season") { DefaultValueFactory = _ => ["flusight"] };
    private readonly Option<int> every = new("--every") { DefaultValueFactory = _ => 1 };
    private readonly Option<int> draws = new("--draws") { DefaultValueFactory = _ => 1 };
    private readonly Option<int> seed = new("--seed") { DefaultValueFactory = _ => 1 };
    private readonly Option<bool> off = new("--no-doubt");
    private readonly Option<bool> list = new("--list");

    public string Name => "faults";

    public string Description =>
        "Whether injected reporting errors are named and leave the medians alone. [--config FILE] [--model NAME] "
        + "[--season NAME]... [--every N] [--draws N] [--seed N] [--no-doubt] [--list]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var parsed = new Command(Name) { config, models, seasons, every, draws, seed, off, list }.Parse(arguments);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(parsed.Errors[0].Message, Description);
        }

        var outcomes = new List<Outcome>();
        var names = parsed.GetRequiredValue(seasons);
        foreach (var season in OpenSeasons.All.Where(season => names.Any(season.Name.StartsWith)))
        {
            var run = RunOf(season, parsed);
            var rounds = Backtest.RoundsOf(run.Configuration.Calendar, season.From, season.To);
            foreach (var round in rounds.Where((_, index) => index % parsed.GetValue(every) == 0))
            {
                var random = new Seed((ulong)parsed.GetValue(seed)).For(round.ReferenceDate).CreateRandom();
                outcomes.AddRange(TryFaults(run, round, parsed.GetValue(draws), random));
                outcomes.AddRange(TrySurges(run, round, random));
            }
        }

        Summarise(outcomes, output);
        foreach (var outcome in outcomes.Where(outcome => parsed.GetValue(list) && !outcome.IsRight))
        {
            output.WriteLine($"{outcome.Fault.Name}: {outcome.Details}");
        }
    }

    private ForecastRun RunOf(OpenSeason season, ParseResult parsed) =>
        new(
            new RunOptions
            {
                Data = ReferenceData.PathTo(season.Data),
                Config = parsed.GetValue(config) ?? season.Preset,
                Overrides = new ConfigurationOverrides
                {
                    Hub = [("targets", "--targets", "main")],
                    Doubt = new DoubtOverrides { IsOff = parsed.GetValue(off) },
                },
                Models = parsed.GetValue(models) ?? [],
                Threads = 1,
            }
        );

    private static IEnumerable<Outcome> TryFaults(ForecastRun run, Round round, int draws, Random random)
    {
        var snapshot = run.SnapshotAt(round);
        var usable = run.Configuration.Features.RecipeOf(run.MainSignal).Adjust(run.MainSignal, snapshot);
        Submission Forecast(Snapshot known) => run.Forecast(known, run.Models[0], run.ContextOf(round));

        Submission? clean = null;
        for (var draw = 0; draw < draws && usable is not null; draw++)
        {
            var spoilt = new SpoiltRound(snapshot, usable, Fault.All.Where(fault => !fault.IsTrue), random);
            if (spoilt.Faults.Count == 0)
            {
                continue;
            }

            clean ??= Forecast(snapshot);
            var submission = Forecast(spoilt.Snapshot);
            foreach (var (place, fault) in spoilt.Faults)
            {
                var doubt = submission.Doubts.FirstOrDefault(doubt => doubt.Place == place && doubt.IsRecent);
                var ratios = MediansOf(submission, place).Zip(MediansOf(clean, place), (now, before) => now / before);
                var farthest = ratios.DefaultIfEmpty(0).MaxBy(ratio => Math.Abs(Math.Log(ratio)));
                var values = spoilt.Snapshot.Signals[run.MainSignal].Series[place].Values[^8..].ToArray();
                var details =
                    $"{round.HubDate.Iso()} {place}: {string.Join(' ', values.Select(DoubtWording.Shown))}; "
                    + $"doubt {doubt?.Probability:F2}, medians × {farthest:F2}";
                var cleanValue = usable.Series[place][round.Cutoff];
                yield return new Outcome(fault, doubt, farthest, details) { Clean = cleanValue };
            }
        }
    }

    /// <summary>Surges get a round of their own, since they rightly move the other places' forecasts.</summary>
    private static IEnumerable<Outcome> TrySurges(ForecastRun run, Round round, Random random)
    {
        var snapshot = run.SnapshotAt(round);
        var recipe = run.Configuration.Features.RecipeOf(run.MainSignal);
        if (recipe.Adjust(run.MainSignal, snapshot) is not { } usable)
        {
            yield break;
        }

        var surging = new SpoiltRound(snapshot, usable, Fault.All.Where(fault => fault.IsTrue), random);
        var signal = recipe.Adjust(run.MainSignal, surging.Snapshot)!;
        var doubts = DoubtDetector.Find(surging.Snapshot, signal, run.Configuration.Doubt);
        foreach (var (place, surge) in surging.Faults)
        {
            var doubt = doubts.Find(doubt => doubt.Place == place && doubt.IsRecent);
            yield return new Outcome(surge, doubt, Ratio: double.NaN, $"{round.HubDate.Iso()} {place}");
        }
    }

    private static IEnumerable<double> MediansOf(Submission submission, LocationCode place) =>
        submission
            .Targets[0]
            .Forecasts.Where(forecast => forecast.Task.Location == place && forecast.Task.Horizon >= 0)
            .Select(forecast => forecast.Prediction)
            .OfType<QuantilePrediction>()
            .Select(quantiles => new QuantileFunction(quantiles).At(0.5));

    private static void Summarise(List<Outcome> outcomes, TextWriter output)
    {
        void WriteRow(string name, List<Outcome> cases)
        {
            if (cases.Count == 0)
            {
                return;
            }

            string ShareOf(Func<Outcome, bool> holds) => $"{(double)cases.Count(holds) / cases.Count:P0}";
            var named = ShareOf(outcome => outcome.Doubt is not null);
            var close = cases.Exists(outcome => outcome.Fault.IsTrue) ? "" : ShareOf(outcome => outcome.IsClose);
            output.WriteLine($"| {name} | {cases.Count} | {named} | {close} | {ShareOf(outcome => outcome.IsRight)} |");
        }

        output.WriteLine($"| Fault | Cases | Named | Medians within {CloseFactor} | Both, or a surge kept |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (var fault in Fault.All)
        {
            WriteRow(fault.Name, outcomes.FindAll(outcome => outcome.Fault == fault));
        }

        var faults = outcomes.FindAll(outcome => !outcome.Fault.IsTrue);
        WriteRow("All faults", faults);
        WriteRow("Faults of one week", faults.FindAll(outcome => outcome.Fault.Weeks == 1));
        WriteRow("The same, at 100 or more", faults.FindAll(outcome => outcome is { Fault.Weeks: 1, Clean: >= 100 }));
    }

    /// <param name="Fault">What was injected.</param>
    /// <param name="Doubt">What was found.</param>
    /// <param name="Ratio">A median ÷ the clean round's, at the horizon where they differ most.</param>
    /// <param name="Details">The round, the place and its newest values.</param>
    private sealed record Outcome(Fault Fault, DoubtCase? Doubt, double Ratio, string Details)
    {
        /// <summary>The newest value before it was spoilt.</summary>
        public double Clean { get; init; }

        public bool IsClose => Ratio is <= CloseFactor and >= 1 / CloseFactor;

        public bool IsRight => Fault.IsTrue ? !IsFlattened : Doubt is not null && IsClose;

        private bool IsFlattened => Doubt?.Values[^1] is { } newest && newest.Used < newest.Reported;
    }
}
