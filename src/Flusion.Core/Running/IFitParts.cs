namespace Flusion.Core;

/// <summary>
/// Keeps the costly, independent parts of a fit, so that another run or another machine can supply them.
/// </summary>
internal interface IFitParts
{
    /// <summary>The part, kept from before or fitted now.</summary>
    /// <param name="key">
    /// All that the part depends on. It is asked for only if needed, since it may read all training data.
    /// </param>
    /// <param name="fit">Makes the part, which must survive being written as JSON.</param>
    T Get<T>(Func<string> key, Func<T> fit)
        where T : class;
}

/// <summary>Collects the parts of a fit in place of fitting them, so that a cluster can share them out.</summary>
internal interface IPartList
{
    /// <inheritdoc cref="IFitParts.Get" path="/param"/>
    void Add<T>(Func<string> key, Func<T> fit)
        where T : class;
}
