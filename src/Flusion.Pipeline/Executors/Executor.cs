using Flusion.IO.Runs;

namespace Flusion.Pipeline.Executors;

/// <summary>
/// Work that any process can do alone. It leaves its result in the run's folder, where the rest of the run finds it.
/// </summary>
/// <param name="Name">The same in every process that runs the same command.</param>
/// <param name="IsDone">Whether the folder has its result.</param>
/// <param name="Run">Does it.</param>
internal sealed record Piece(string Name, Func<bool> IsDone, Action Run);

/// <summary>Where a run's pieces are done. This base leaves them all to the run itself, on this machine.</summary>
/// <remarks>
/// On a cluster every job repeats the user's command, and only its executor differs. So a run needs no second code
/// path: it hands its pieces to the executor, and then goes on as it always does, reusing what it finds.
/// </remarks>
internal class Executor
{
    public static Executor Local { get; } = new();

    /// <summary>Whether other processes take part in the run.</summary>
    public virtual bool IsShared => false;

    public virtual RunFolder Open(string root) => new(root);

    /// <exception cref="HandedOverException">This process has done its share, and another finishes the run.</exception>
    public virtual void Distribute(RunFolder folder, Func<IReadOnlyList<Piece>> pieces, Workers workers) { }
}

/// <summary>Ends a command early, and well: the rest of it is another job's.</summary>
/// <param name="merge">What that job printed, if this process waited for it.</param>
internal sealed class HandedOverException(JobLog? merge = null) : Exception("Another job finishes the run.")
{
    public JobLog? Merge => merge;
}
