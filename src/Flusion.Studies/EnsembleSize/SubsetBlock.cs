using System.Numerics;
using System.Runtime.InteropServices;

namespace Flusion.Studies.EnsembleSize;

/// <summary>Many subsets side by side, a byte for each, so that one instruction counts the members of dozens.</summary>
internal sealed class SubsetBlock
{
    // For each candidate, 1 in the subsets that hold it.
    private readonly Vector<byte>[][] holds;
    private readonly Vector<byte>[] present;
    private readonly Vector<byte>[] lowerMiddle;
    private readonly Vector<byte>[] upperMiddle;

    public SubsetBlock(int[][] subsets, int candidates)
    {
        Members = subsets;
        var vectors = (subsets.Length + Vector<byte>.Count - 1) / Vector<byte>.Count;
        present = new Vector<byte>[vectors];
        lowerMiddle = new Vector<byte>[vectors];
        upperMiddle = new Vector<byte>[vectors];
        holds = [.. Enumerable.Range(0, candidates).Select(_ => new Vector<byte>[vectors])];
        foreach (var (subset, members) in subsets.Index())
        {
            foreach (var member in members)
            {
                Bytes(holds[member])[subset] = 1;
            }
        }
    }

    public int[][] Members { get; }

    /// <summary>How many members each subset has among the candidates last counted.</summary>
    public ReadOnlySpan<byte> Present => Bytes(present);

    /// <summary>
    /// Where each subset's middle members stand in the order last given; past its end for a subset without members.
    /// </summary>
    public ReadOnlySpan<byte> LowerMiddle => Bytes(lowerMiddle);

    /// <inheritdoc cref="LowerMiddle"/>
    public ReadOnlySpan<byte> UpperMiddle => Bytes(upperMiddle);

    public void CountMembersAmong(int[] candidates)
    {
        Array.Clear(present);
        foreach (var candidate in candidates)
        {
            for (var i = 0; i < present.Length; i++)
            {
                present[i] += holds[candidate][i];
            }
        }
    }

    /// <param name="order">The candidates last counted, by rising value.</param>
    public void FindMiddles(ReadOnlySpan<byte> order)
    {
        for (var i = 0; i < present.Length; i++)
        {
            // A member with r members before it stands after every position by which at most r have been seen.
            var lowerRank = (present[i] - Vector<byte>.One) >>> 1;
            var upperRank = present[i] >>> 1;
            var seen = Vector<byte>.Zero;
            var lower = Vector<byte>.Zero;
            var upper = Vector<byte>.Zero;
            foreach (var candidate in order)
            {
                // A true comparison is -1.
                seen += holds[candidate][i];
                lower -= Vector.LessThanOrEqual(seen, lowerRank);
                upper -= Vector.LessThanOrEqual(seen, upperRank);
            }

            lowerMiddle[i] = lower;
            upperMiddle[i] = upper;
        }
    }

    private Span<byte> Bytes(Vector<byte>[] vectors) => MemoryMarshal.AsBytes(vectors.AsSpan())[..Members.Length];
}
