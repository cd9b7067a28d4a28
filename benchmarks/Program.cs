using System.Globalization;
using Flusion.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
var benchmarks = typeof(IBenchmark)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(Activator.CreateInstance)
    .OfType<IBenchmark>()
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

if (args is not [var name, .. var rest] || benchmarks.Find(benchmark => benchmark.Name == name) is not { } chosen)
{
    Console.Error.WriteLine("Name a benchmark:");
    benchmarks.ForEach(benchmark => Console.Error.WriteLine($"  {benchmark.Name, -16}{benchmark.Description}"));
    return 2;
}

try
{
    chosen.Run(rest, Console.Out);
    return 0;
}
catch (InputException bad)
{
    Console.Error.WriteLine(bad.Message);
    return 2;
}
catch (UnavailableException missing)
{
    Console.Error.WriteLine(missing.Message);
    return 3;
}
