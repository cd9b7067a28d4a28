using MathNet.Numerics.Random;

namespace Flusion.Core;

/// <summary>
/// A seed from which others are derived by name. Each piece of work derives its own, so no result depends on the order
/// in which threads take the pieces.
/// </summary>
internal readonly record struct Seed(ulong Value)
{
    /// <summary>The seed as a non-negative 32-bit number, for libraries that take one.</summary>
    public int AsInt32 => (int)(Value >> 33);

    public Seed For(long part)
    {
        // The SplitMix64 finaliser: every input bit affects every output bit.
        var mixed = (Value * 0xD1342543DE82EF95) + (ulong)part + 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return new Seed(mixed ^ (mixed >> 31));
    }

    public Seed For(string part) => part.Aggregate(For(part.Length), (seed, letter) => seed.For(letter));

    public Seed For(DateOnly date) => For(date.DayNumber);

    /// <summary>A generator for one thread, whose sequence does not change with the .NET version.</summary>
    public Random CreateRandom() => new Xoshiro256StarStar(AsInt32, threadSafe: false);
}
