using System.Collections.Concurrent;

namespace Flusion.Pipeline.Forecasting;

/// <summary>One result of a replayed round, such as one model's forecast.</summary>
internal interface IReplayEntry
{
    Round Round { get; }

    /// <summary>Why there is no forecast; null if there is one.</summary>
    InputException? Skipped { get; }
}

/// <summary>
/// The loop over past rounds that backtests, the library and the studies share. Each round is forecast from its own
/// snapshot, and a round without usable data is skipped with a warning.
/// </summary>
/// <param name="snapshotAt">What was known in a round.</param>
/// <param name="workers">The threads.</param>
/// <param name="log">Where progress and skipped rounds are told.</param>
internal sealed class Replay(Func<Round, Snapshot> snapshotAt, Workers workers, IRunLog log)
{
    // Each round in flight holds its own tables. Threads beyond these work inside the rounds.
    private const int MostRoundsAtOnce = 4;

    /// <summary>What the progress calls the rounds.</summary>
    public Message Title { get; init; } = Message.Verbatim("Rounds");

    /// <summary>Whether the first round ends before any other starts, so that they can use what it fitted.</summary>
    public bool StartsAlone { get; init; }

    public static Message? SkipWarning(IReplayEntry entry) =>
        entry.Skipped is { } fault
            ? new Message("round-skipped", ("date", entry.Round.HubDate), ("reason", fault.Content))
            : null;

    /// <summary>Returns the entries of all rounds, in the order of the rounds.</summary>
    /// <param name="rounds">The rounds.</param>
    /// <param name="forecast">Forecasts one round, and may store the result. Rounds run side by side.</param>
    /// <param name="skip">
    /// Gives the entries of a round whose snapshot cannot be made. If null, that ends the replay.
    /// </param>
    /// <exception cref="InputException">Every entry was skipped.</exception>
    public IReadOnlyList<TEntry> Run<TEntry>(
        IReadOnlyList<Round> rounds,
        Func<Snapshot, IReadOnlyList<TEntry>> forecast,
        Func<Round, InputException, IReadOnlyList<TEntry>>? skip = null
    )
        where TEntry : IReplayEntry
    {
        IReadOnlyList<TEntry> ReplayRound(Round round)
        {
            Snapshot snapshot;
            try
            {
                snapshot = snapshotAt(round);
            }
            catch (InputException fault) when (skip is not null)
            {
                return skip(round, fault);
            }

            return forecast(snapshot);
        }

        var entries = ForEachRound(rounds, ReplayRound);
        if (entries.Count > 0 && entries.TrueForAll(entry => entry.Skipped is not null))
        {
            throw NothingUsable(rounds.Count, entries[^1].Skipped!);
        }

        foreach (var warning in entries.Select(entry => SkipWarning(entry)).OfType<Message>().Distinct())
        {
            log.Warn(warning);
        }

        return entries;
    }

    private static InputException NothingUsable(int rounds, InputException lastReason) =>
        rounds == 1
            ? lastReason
            : new InputException(new Message("no-usable-round", ("count", rounds), ("reason", lastReason.Content)));

    private List<TEntry> ForEachRound<TEntry>(IReadOnlyList<Round> rounds, Func<Round, IReadOnlyList<TEntry>> replay)
    {
        var byRound = new IReadOnlyList<TEntry>[rounds.Count];
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, rounds.Count));
        using var progress = log.Start(Title, rounds.Count);

        void Take(int index)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            byRound[index] = replay(rounds[index]);
            progress.Advance();
        }

        void TakeRounds()
        {
            try
            {
                while (waiting.TryDequeue(out var index))
                {
                    Take(index);
                }
            }
            finally
            {
                // After a failure, the other threads start no further round.
                waiting.Clear();
            }
        }

        if (StartsAlone && waiting.TryDequeue(out var first))
        {
            Take(first);
        }

        workers.For(MostRoundsAtOnce, _ => TakeRounds());
        return [.. byRound.SelectMany(entries => entries)];
    }
}
