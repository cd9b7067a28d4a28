using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;

namespace Flusion.Cli.Executors;

/// <summary>
/// A run inside a Slurm job. A task of the array does its own pieces and stops; the merge finds them all done, and goes
/// on.
/// </summary>
/// <param name="job">The job's folder and name, such as <c>out/slurm/1/task-3</c>.</param>
internal sealed class SlurmJobExecutor(string job) : Executor
{
    public override bool IsShared => true;

    public override RunFolder Open(string root) => new(root, shared: true);

    public override void Distribute(RunFolder folder, Func<IReadOnlyList<Piece>> pieces, Workers workers)
    {
        if (Path.GetFileName(job) == JobFolder.Merge)
        {
            return;
        }

        var names = new JobFolder(Path.GetDirectoryName(job) ?? "").PiecesOf(Path.GetFileName(job));
        var offered = pieces().DistinctBy(piece => piece.Name).ToDictionary(piece => piece.Name);
        if (!names.All(offered.ContainsKey))
        {
            throw new InputException(
                "The data, the configuration or the program changed after the jobs were submitted.",
                "Run the command again."
            );
        }

        // One piece at a time, with all threads inside it, so that a time limit costs at most one.
        foreach (var piece in names.Select(name => offered[name]).Where(piece => !piece.IsDone()))
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            piece.Run();
        }

        throw new HandedOverException();
    }
}
