using System.Collections.Concurrent;
using System.Diagnostics;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Executors;

namespace Flusion.Pipeline.Forecasting;

/// <summary>
/// The bags of a forecast's boosted members, kept in its folder. That spreads them over a cluster, and lets a long
/// forecast on one machine go on where it was stopped.
/// </summary>
internal sealed class KeptBags(RunFolder folder, Round round) : IFitParts
{
    private readonly PartFolder parts = new(folder, round.HubDate);
    private readonly ConcurrentBag<string> used = [];

    /// <summary>A bag that is fitted faster is not worth a file. Which bags are kept changes no result.</summary>
    public TimeSpan WorthKeeping { get; init; } = TimeSpan.FromSeconds(20);

    public T Get<T>(Func<string> key, Func<T> fit)
        where T : class
    {
        var checksum = new Lazy<string>(() => ChecksumOf(key));
        var bag = parts.Exists ? parts.Read<T>(checksum.Value) : null;
        if (bag is null)
        {
            var clock = Stopwatch.StartNew();
            bag = fit();
            if (clock.Elapsed < WorthKeeping)
            {
                return bag;
            }

            parts.Write(checksum.Value, bag);
        }

        used.Add(checksum.Value);
        return bag;
    }

    /// <summary>Finds the bags that a run's models ask for, by a forecast in which none is fitted.</summary>
    public IReadOnlyList<Piece> List(ForecastRun run, Snapshot snapshot)
    {
        var listing = new Listing(this);
        var context = run.ContextOf(round) with { PartList = listing };
        foreach (var model in run.Models)
        {
            run.Forecast(snapshot, model, context);
        }

        return [.. listing.Pieces.Values.OrderBy(piece => piece.Name, StringComparer.Ordinal)];
    }

    /// <summary>Deletes the bags that went into a forecast that has been written.</summary>
    public void DeleteUsed() => parts.Delete(used);

    private static string ChecksumOf(Func<string> key) => Checksum.OfText(ProgramVersion.Build, key())[..32];

    private sealed class Listing(KeptBags bags) : IPartList
    {
        public ConcurrentDictionary<string, Piece> Pieces { get; } = [];

        public void Add<T>(Func<string> key, Func<T> fit)
            where T : class
        {
            var checksum = ChecksumOf(key);
            Pieces[checksum] = new Piece(
                checksum,
                () => bags.parts.Read<T>(checksum) is not null,
                () => bags.parts.Write(checksum, fit())
            );
        }
    }
}
