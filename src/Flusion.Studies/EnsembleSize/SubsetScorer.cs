using Flusion.Evaluation;

namespace Flusion.Studies.EnsembleSize;

/// <summary>
/// An ensemble's score in one period, lower being better, over the tasks that at least one member forecast.
/// </summary>
internal readonly record struct PeriodScore(double Score, int Tasks);

/// <summary>
/// Scores thousands of equally weighted ensembles of the same candidates without building their forecasts. A subclass
/// is one way to combine; each gives what combining and then scoring would.
/// </summary>
internal abstract class SubsetScorer(IReadOnlyList<CandidateTask> tasks)
{
    /// <summary>Members are counted in bytes.</summary>
    public const int MostCandidates = byte.MaxValue;

    // A block's counters stay in the processor's cache. Its size changes no result.
    private const int BlockSize = 2048;

    public int TaskCount => tasks.Count;

    public PeriodScore[] Score(IReadOnlyList<int[]> subsets, int candidates, Workers workers, IProgressCounter progress)
    {
        var blocks = workers.Map([.. subsets.Chunk(BlockSize)], chunk =>
            ScoreBlock(new SubsetBlock(chunk, candidates), progress, workers.Cancellation)
        );
        return [.. blocks.SelectMany(scores => scores)];
    }

    /// <summary>The score of each candidate on its own.</summary>
    public IReadOnlyList<PeriodScore> ScoreEachAlone(int candidates, Workers workers)
    {
        var singles = Enumerable.Range(0, candidates).Select(candidate => new[] { candidate });
        return Score([.. singles], candidates, workers, SilentLog.Instance);
    }

    /// <summary>Adds one task's loss to that of each subset with a member present.</summary>
    protected abstract void AddLosses(int index, CandidateTask task, SubsetBlock block, double[] losses);

    protected virtual double ScoreOf(double meanLoss) => meanLoss;

    private PeriodScore[] ScoreBlock(SubsetBlock block, IProgressCounter progress, CancellationToken cancellation)
    {
        var losses = new double[block.Members.Length];
        var counts = new int[block.Members.Length];
        foreach (var (index, task) in tasks.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            block.CountMembersAmong(task.Models);
            AddLosses(index, task, block, losses);
            for (var subset = 0; subset < counts.Length; subset++)
            {
                counts[subset] += block.Present[subset] > 0 ? 1 : 0;
            }
        }

        progress.Advance(counts.Length);
        return [.. losses.Zip(counts, (loss, count) => new PeriodScore(ScoreOf(loss / count), count))];
    }
}
