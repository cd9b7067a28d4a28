using System.Collections.Concurrent;
using Flusion.IO.Hubs;
using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;

namespace Flusion.Pipeline.Forecasting;

/// <summary>What became of one model in one round of a backtest.</summary>
/// <param name="Round">The round.</param>
/// <param name="Model">The model.</param>
/// <param name="Path">Its submission; null if the round was skipped.</param>
/// <param name="Reused">Whether an earlier run had made it.</param>
/// <param name="Skipped">Why there is none.</param>
internal sealed record BacktestEntry(Round Round, ModelName Model, string? Path, bool Reused = false, InputException? Skipped = null)
{
    public string? SkipWarning => Skipped is null ? null : $"Skipped {Round.ReferenceDate.Iso()}. {Skipped.Problem}";
}

/// <summary>The weekly run in a loop over past rounds, each from its own snapshot.</summary>
internal sealed class Backtest(ForecastRun run, IReadOnlyList<ModelName> models, RunFolder folder)
{
    // Each round in flight holds its own tables. Threads beyond these work inside the rounds.
    private const int MostRoundsAtOnce = 4;

    private readonly SubmissionStore store = new(run, folder);

    public static IReadOnlyList<Round> RoundsOf(HubCalendar calendar, string from, string to)
    {
        var (first, last) = (calendar.ParseDate(from, "--from"), calendar.ParseDate(to, "--to"));
        return calendar.Rounds(first, last).ToList() is [_, ..] rounds ? rounds : throw new InputException(
            $"There is no round from {first.Iso()} to {last.Iso()}.", $"A reference date is a {calendar.Weeks.LastDayOfWeek}, and --from comes before --to.");
    }

    /// <summary>Makes what is missing, and returns an entry for each round and model, in that order.</summary>
    /// <exception cref="InputException">No round has usable data.</exception>
    public IReadOnlyList<BacktestEntry> Run(IReadOnlyList<Round> rounds)
    {
        var log = run.Options.Log;
        _ = run.Data;
        run.Options.Executor.Offer(folder, () => [.. rounds.Select(PieceOf)], run.Workers);
        var entries = new IReadOnlyList<BacktestEntry>[rounds.Count];
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, rounds.Count));
        using (var progress = log.Start("Rounds", rounds.Count))
        {
            run.Workers.For(MostRoundsAtOnce, _ =>
            {
                try
                {
                    while (waiting.TryDequeue(out var index))
                    {
                        run.Workers.Cancellation.ThrowIfCancellationRequested();
                        entries[index] = RunRound(rounds[index]);
                        progress.Advance();
                    }
                }
                finally
                {
                    waiting.Clear();
                }
            });
        }

        var all = entries.SelectMany(round => round).ToList();
        if (all.TrueForAll(entry => entry.Skipped is not null) && all[^1].Skipped is { } reason)
        {
            throw rounds.Count == 1
                ? reason
                : new InputException($"None of the {rounds.Count} rounds has usable data. The last: {reason.Problem}", reason.WayOut);
        }

        foreach (var skipped in all.Select(entry => entry.SkipWarning).OfType<string>().Distinct())
        {
            log.Warn(skipped);
        }

        // Such as forecasts that --final-data made possible, which would pass for real-time ones.
        var stale = all.Where(entry => entry.Skipped is not null).Select(entry => store.Earlier(entry.Model, entry.Round)).OfType<string>().ToList();
        if (stale.Count > 0)
        {
            log.Warn($"Skipped rounds still have files from an earlier run: {Wording.List(stale, most: 3)}. Delete them before you score this folder.");
        }

        return all;
    }

    /// <summary>One round of every model. The models share their members.</summary>
    public IReadOnlyList<BacktestEntry> RunRound(Round round)
    {
        var snapshot = run.SnapshotAt(round);
        var bags = new KeptBags(folder, round);
        var context = run.ContextOf(round) with { Parts = bags };
        var entries = new List<BacktestEntry>();
        var warned = new HashSet<string>();
        foreach (var model in models)
        {
            if (store.Finished(model, snapshot) is not null)
            {
                entries.Add(new BacktestEntry(round, model, store.PathOf(model, round), Reused: true));
                continue;
            }

            var submission = run.Forecast(snapshot, model, context);
            if (submission.Failure is { } failure)
            {
                entries.Add(new BacktestEntry(round, model, Path: null, Skipped: failure));
                continue;
            }

            entries.Add(new BacktestEntry(round, model, store.Write(submission, snapshot)[0]));
            foreach (var warning in submission.Warnings.Where(warned.Add))
            {
                run.Options.Log.Warn($"{round.ReferenceDate.Iso()}: {warning}");
            }
        }

        bags.DeleteUsed();
        return entries;
    }

    // A round without usable data is never written, so it must not count as missing.
    private Piece PieceOf(Round round) => new(
        round.ReferenceDate.Iso(),
        IsDone: () => run.SnapshotAt(round) is var snapshot
            && (models.All(model => store.Finished(model, snapshot) is not null) || CurrentPlaces.Find(run, snapshot, run.MainSignal).Failure is not null),
        Run: () => RunRound(round));
}
