using CsCheck;

namespace Flusion.Testing;

/// <summary>
/// Property tests that try the same cases in every run. CsCheck's own seed fixes only the first case.
/// </summary>
public static class SeededProperties
{
    public static void ForAll<T>(this Gen<T> cases, Action<T> assert, int count = 100)
    {
        var random = new PCG(1, 20240106);
        for (var i = 0; i < count; i++)
        {
            assert(cases.Generate(random, null, out _));
        }
    }

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> cases, Action<T1, T2> assert, int count = 100) =>
        cases.ForAll(each => assert(each.Item1, each.Item2), count);

    public static void ForAll<T1, T2, T3>(this Gen<(T1, T2, T3)> cases, Action<T1, T2, T3> assert, int count = 100) =>
        cases.ForAll(each => assert(each.Item1, each.Item2, each.Item3), count);

    public static void ForAll<T1, T2, T3, T4>(
        this Gen<(T1, T2, T3, T4)> cases,
        Action<T1, T2, T3, T4> assert,
        int count = 100
    ) => cases.ForAll(each => assert(each.Item1, each.Item2, each.Item3, each.Item4), count);
}
