using System.Runtime.ExceptionServices;

namespace Flusion.Core;

/// <summary>
/// A fixed budget of threads that nested loops share: an outer loop takes what it can use, and inner loops pick up
/// threads as they fall idle.
/// </summary>
internal sealed class Workers(int threads, CancellationToken cancellation = default)
{
    private int idle = threads - 1;

    public int Threads => threads;

    public CancellationToken Cancellation => cancellation;

    /// <summary>
    /// Applies <paramref name="work"/> to each item, and returns the results in the order of the items.
    /// </summary>
    public TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = work(items[index]));
        return results;
    }

    /// <summary>Does two unrelated pieces of work, side by side if a thread is free.</summary>
    public (TFirst First, TSecond Second) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        var one = new Lazy<TFirst>(first);
        var other = new Lazy<TSecond>(second);
        For(2, index => _ = index == 0 ? (object?)one.Value : other.Value);
        return (one.Value, other.Value);
    }

    /// <summary>
    /// Runs each index once. After failures it rethrows that of the lowest index, as a single thread would.
    /// </summary>
    public void For(int count, Action<int> work)
    {
        var next = -1;
        var running = 1;
        var failures = new SortedList<int, ExceptionDispatchInfo>();
        var finished = new TaskCompletionSource();

        void Drain()
        {
            for (int index; (index = Interlocked.Increment(ref next)) < count; )
            {
                if (index < count - 1 && TryTakeThread())
                {
                    Interlocked.Increment(ref running);
                    new Thread(Drain) { IsBackground = true }.Start();
                }

                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(index);
                }
                catch (Exception failure)
                {
                    Interlocked.Exchange(ref next, count);
                    lock (failures)
                    {
                        failures.Add(index, ExceptionDispatchInfo.Capture(failure));
                    }
                }
            }

            // The last thread to finish hands its place in the budget to the waiting caller; the others free theirs.
            if (Interlocked.Decrement(ref running) == 0)
            {
                finished.SetResult();
            }
            else
            {
                Interlocked.Increment(ref idle);
            }
        }

        Drain();
        finished.Task.Wait(CancellationToken.None);
        failures.Values.FirstOrDefault()?.Throw();
    }

    private bool TryTakeThread()
    {
        var seen = Volatile.Read(ref idle);
        return seen > 0 && Interlocked.CompareExchange(ref idle, seen - 1, seen) == seen;
    }
}
