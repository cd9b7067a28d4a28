using Flusion.Hubs;
using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;

namespace Flusion.Pipeline.Forecasting;

/// <summary>What became of one model in one round of a backtest.</summary>
/// <param name="Round">The round.</param>
/// <param name="Model">The model.</param>
/// <param name="Path">Its file; null if the round was skipped, or nothing is written.</param>
/// <param name="Reused">Whether an earlier run had made it.</param>
/// <param name="Skipped">Why there is none.</param>
internal sealed record BacktestEntry(
    Round Round,
    ModelName Model,
    string? Path,
    bool Reused = false,
    InputException? Skipped = null
) : IReplayEntry
{
    /// <summary>What was made, in a backtest that writes no files.</summary>
    public Submission? Submission { get; init; }
}

/// <summary>Replays a run's models over past rounds, for hubs and tables alike.</summary>
/// <param name="run">The configuration and the data.</param>
/// <param name="models">The models.</param>
/// <param name="folder">
/// Where each round's submissions are written, and reused from. Without one, the entries hold them.
/// </param>
internal sealed class Backtest(ForecastRun run, IReadOnlyList<ModelName> models, RunFolder? folder = null)
{
    private readonly SubmissionStore? store = folder is null ? null : new(run, folder);

    /// <summary>What the progress calls the rounds.</summary>
    public Message Title { get; init; } = Message.Verbatim("Rounds");

    /// <summary>Whether members that learn are fitted in the first round alone, which is much cheaper.</summary>
    public bool FitsOnce { get; init; }

    public static IReadOnlyList<Round> RoundsOf(HubCalendar calendar, string from, string to)
    {
        var first = calendar.ParseDate(from, "--from");
        var last = calendar.ParseDate(to, "--to");
        var rounds = calendar.Rounds(first, last).ToList();
        if (rounds.Count == 0)
        {
            throw new InputException(
                $"There is no round from {first.Iso()} to {last.Iso()}.",
                $"A reference date is a {calendar.DayOfRounds}, and --from comes before --to."
            );
        }

        return rounds;
    }

    /// <summary>Makes what is missing, and returns an entry for each round and model, in that order.</summary>
    /// <exception cref="InputException">No round has usable data.</exception>
    public IReadOnlyList<BacktestEntry> Run(IReadOnlyList<Round> rounds)
    {
        run.ReadData();
        if (folder is not null)
        {
            run.Options.Executor.Distribute(folder, () => [.. rounds.Select(PieceOf)], run.Workers);
        }

        var firstFits = FitsOnce ? new FirstFits(rounds[0].Cutoff) : null;
        var replay = new Replay(run.SnapshotAt, run.Workers, run.Options.Log) { Title = Title, StartsAlone = FitsOnce };
        var entries = replay.Run(rounds, snapshot => RunRound(snapshot, firstFits), Skip);
        WarnOfLeftovers(entries);
        return entries;
    }

    /// <summary>One round of every model. The models share their members.</summary>
    private IReadOnlyList<BacktestEntry> RunRound(Snapshot snapshot, FirstFits? firstFits = null)
    {
        var round = snapshot.Round;
        var bags = folder is null ? null : new KeptBags(folder, round);
        var context = run.ContextOf(round) with { Parts = bags, FirstFits = firstFits };
        var entries = new List<BacktestEntry>();
        var warned = new HashSet<Message>();
        foreach (var model in models)
        {
            if (store?.Finished(model, snapshot) is not null)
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

            if (store is null)
            {
                entries.Add(new BacktestEntry(round, model, Path: null) { Submission = submission.WithoutMembers() });
                continue;
            }

            entries.Add(new BacktestEntry(round, model, store.Write(submission, snapshot)[0]));
            foreach (var warning in submission.Messages.Where(warned.Add))
            {
                run.Options.Log.Warn($"{round.HubDate.Iso()}: {warning}");
            }
        }

        bags?.DeleteUsed();
        return entries;
    }

    private IReadOnlyList<BacktestEntry> Skip(Round round, InputException reason) =>
        [.. models.Select(model => new BacktestEntry(round, model, Path: null, Skipped: reason))];

    // An earlier run with --final-data may have forecast a round that this run skips. Its file would be scored as if
    // it had been made in real time.
    private void WarnOfLeftovers(IEnumerable<BacktestEntry> entries)
    {
        var skipped = entries.Where(entry => entry.Skipped is not null);
        var leftovers = skipped.Select(entry => store?.Earlier(entry.Model, entry.Round)).OfType<string>().ToList();
        if (leftovers.Count > 0)
        {
            run.Options.Log.Warn(
                $"Skipped rounds still have files from an earlier run: {Wording.List(leftovers, most: 3)}. "
                    + "Delete them before you score this folder."
            );
        }
    }

    private Piece PieceOf(Round round) =>
        new(round.HubDate.Iso(), IsDone: () => IsDone(round), Run: () => RunRound(run.SnapshotAt(round)));

    // A round without usable data is never written, so it must not count as missing.
    private bool IsDone(Round round)
    {
        try
        {
            var snapshot = run.SnapshotAt(round);
            return models.All(model => store?.Finished(model, snapshot) is not null) || !run.CanForecastFrom(snapshot);
        }
        catch (InputException)
        {
            return true;
        }
    }
}
