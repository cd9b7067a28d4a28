using System.Collections.Concurrent;

namespace Flusion.Core;

/// <summary>
/// What the models fitted in the first round of a replay, which its later rounds use in place of fitting again. That
/// round must have ended before another starts.
/// </summary>
/// <param name="cutoff">The first round's cut-off.</param>
internal sealed class FirstFits(DateOnly cutoff)
{
    private readonly ConcurrentDictionary<object, object> fits = new();

    /// <summary>A fit is only ever handed to a later round, so it has learnt nothing that the round may not see.</summary>
    public T Get<T>(Round round, object key, Func<T> fit)
        where T : class
    {
        var fullKey = (typeof(T), round.Step, key);
        if (round.Cutoff > cutoff && fits.TryGetValue(fullKey, out var earlier))
        {
            return (T)earlier;
        }

        var fitted = fit();
        if (round.Cutoff == cutoff)
        {
            fits.TryAdd(fullKey, fitted);
        }

        return fitted;
    }
}
