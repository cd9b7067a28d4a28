namespace Flusion.Benchmarks;

/// <summary>
/// A comparison whose sides are measured in one run, so that their ratio holds on other machines. Found by reflection.
/// </summary>
internal interface IBenchmark
{
    string Name { get; }

    string Description { get; }

    void Run(IReadOnlyList<string> arguments, TextWriter output);
}
