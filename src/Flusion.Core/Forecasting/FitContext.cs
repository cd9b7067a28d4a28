using System.Collections.Concurrent;

namespace Flusion.Core;

/// <summary>The randomness and the threads that a fit may use.</summary>
public sealed record FitContext
{
    private readonly ConcurrentDictionary<object, Lazy<object>> shared = new();

    /// <summary>A context for calling a model outside a pipeline, as in its tests.</summary>
    /// <param name="seed">What <see cref="CreateRandom"/> derives its generators from.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public FitContext(int seed = 1, CancellationToken cancellation = default)
        : this(new Seed((ulong)seed), new Workers(1, cancellation)) { }

    internal FitContext(Seed seed, Workers workers)
    {
        RoundSeed = seed;
        Seed = seed;
        Workers = workers;
    }

    /// <summary>Signals that the user has stopped the run.</summary>
    public CancellationToken Cancellation => Workers.Cancellation;

    /// <summary>The seed of the run and the round, from which each member's is derived.</summary>
    internal Seed RoundSeed { get; }

    /// <summary>The seed of this member. Derive one from it for each bag, chain or place.</summary>
    internal Seed Seed { get; init; }

    internal Workers Workers { get; }

    internal IRunLog Log { get; init; } = SilentLog.Instance;

    /// <summary>Whether to attach the fitted models to the result, so that they can be saved.</summary>
    internal bool KeepModels { get; init; }

    /// <summary>Where costly parts of a fit are kept between runs; null if nowhere.</summary>
    internal IFitParts? Parts { get; init; }

    /// <summary>If there is one, a model that has such parts only lists them, and forecasts nothing.</summary>
    internal IPartList? PartList { get; init; }

    /// <summary>Whether a blend goes on, with a warning, without the members that this machine cannot run.</summary>
    internal bool SkipUnavailable { get; init; }

    /// <summary>The name of the member that is being fitted.</summary>
    internal string Member { get; init; } = "";

    /// <summary>Set in a replay that fits only once; null where every round is fitted anew.</summary>
    internal FirstFits? FirstFits { get; init; }

    /// <summary>
    /// A generator that depends only on the run's seed, the round, the member and <paramref name="purpose"/>.
    /// </summary>
    public Random CreateRandom(string purpose) => Seed.For(purpose).CreateRandom();

    /// <summary>
    /// Computes a value once for all members of a round. The key must hold all that the value depends on.
    /// </summary>
    internal T Share<T>(object key, Func<T> compute)
        where T : class => (T)shared.GetOrAdd((typeof(T), key), _ => new Lazy<object>(compute)).Value;

    /// <summary>
    /// Fits the costly part of this member. A replay that fits only once gives what its first round fitted instead.
    /// </summary>
    /// <param name="snapshot">What the fit would learn from.</param>
    /// <param name="key">Tells this fit from the member's others, such as the signal and the steps ahead.</param>
    /// <param name="fit">Makes the fit, which several rounds may then use at once.</param>
    internal T Reuse<T>(Snapshot snapshot, object key, Func<T> fit)
        where T : class => FirstFits?.Get(snapshot.Round, (Member, key), fit) ?? fit();
}
