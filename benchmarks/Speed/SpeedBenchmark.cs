using System.CommandLine;
using Flusion.IO.Output;

namespace Flusion.Benchmarks.Speed;

/// <summary>The everyday runs as whole processes, each against a yardstick that is measured in turn with it.</summary>
internal sealed class SpeedBenchmark : IBenchmark
{
    private const string Round = "2024-01-06";
    private const int Turns = 3;

    /// <summary>It takes minutes, so it runs once.</summary>
    private const string AutoEts = "AutoETS";

    private readonly Option<string> program = new("--program") { Required = true };
    private readonly Option<string?> released = new("--released");
    private readonly Option<string?> python = new("--python");

    public string Name => "speed";

    public string Description =>
        "The weekly run and tables of 12 to 3,000 series. "
        + "--program FLUSION [--released EARLIER-FLUSION] [--python PYTHON-WITH-STATSFORECAST]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var parsed = new Command(Name) { program, released, python }.Parse(arguments);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(parsed.Errors[0].Message, Description);
        }

        using var folder = new TemporaryFolder();
        var costs = MedianCosts(Commands(parsed, folder));
        foreach (var (name, cost) in costs)
        {
            output.WriteLine($"{name}: {cost}");
        }

        void Compare(string first, string second)
        {
            if (costs.TryGetValue(first, out var one) && costs.TryGetValue(second, out var other))
            {
                var ratios =
                    $"{one.CpuSeconds / other.CpuSeconds:F2} times the CPU, "
                    + $"{one.PeakMegabytes / other.PeakMegabytes:F2} times the memory";
                output.WriteLine($"{first} against {second}: {ratios}");
            }
        }

        Compare("weekly run", "earlier weekly run");
        Compare("12 series with report", "earlier 12 series with report");
        Compare(AutoEts, "3,000 series");
        Compare("3,000 series", "300 series");
        Compare("3,000 series with questions", "300 series with questions");
        CompareWithStockRecipe(costs["weekly run"], output);
    }

    private static void CompareWithStockRecipe(Cost weekly, TextWriter output)
    {
        var recipe = RecipeCost.Measure(ReferenceData.PathTo("us"), Round);
        var stockSeconds = recipe.Stock * recipe.Fits;
        output.WriteLine(
            $"stock recipe, estimated from {RecipeCost.Samples} of its {recipe.Fits} fits: {stockSeconds:F0} s CPU, "
                + $"{stockSeconds / weekly.CpuSeconds:F0} times the weekly run's"
        );
        output.WriteLine(
            $"paper: {recipe.Stock / recipe.Ours:F2} times faster than stock for each fit; "
                + $"predictions differ by {recipe.LargestDifference:G3}"
        );
    }

    /// <summary>Runs the commands in turns, so that a change in the machine's speed touches them all alike.</summary>
    private static OrderedDictionary<string, Cost> MedianCosts(OrderedDictionary<string, string[]> commands)
    {
        var measured = commands.ToDictionary(command => command.Key, _ => new List<Cost>());
        for (var turn = 0; turn < Turns; turn++)
        {
            foreach (var (name, command) in commands.Where(command => turn == 0 || command.Key != AutoEts))
            {
                measured[name].Add(Cost.OfProcess(command[0], command[1..]));
            }
        }

        var medians = new OrderedDictionary<string, Cost>();
        foreach (var name in commands.Keys)
        {
            medians[name] = measured[name].OrderBy(cost => cost.CpuSeconds).ElementAt(measured[name].Count / 2);
        }

        return medians;
    }

    private OrderedDictionary<string, string[]> Commands(ParseResult parsed, TemporaryFolder folder)
    {
        var flusion = parsed.GetRequiredValue(program);
        string[] weekly =
        [
            "forecast",
            "--data",
            ReferenceData.PathTo("us"),
            "--hub",
            ReferenceData.PathTo("flusight-2023-24"),
            "--date",
            Round,
        ];
        var small = SeasonalTable.Write(folder, 12, years: 14);
        var medium = SeasonalTable.Write(folder, 300, years: 5);
        var large = SeasonalTable.Write(folder, 3000, years: 5);
        string[] questions = ["--steps", "26", "--total", "--threshold", "usual", "--peak"];
        string[] Table(string path, params string[] options) =>
            [flusion, "forecast", path, "--out", $"{path}-{options.Length.Text()}", .. options];

        var commands = new OrderedDictionary<string, string[]>
        {
            ["weekly run"] = [flusion, .. weekly, "--out", folder.PathTo("weekly")],
            ["12 series with report"] = Table(small),
            ["300 series"] = Table(medium, "--no-report"),
            ["3,000 series"] = Table(large, "--no-report"),
            ["300 series with questions"] = Table(medium, questions),
            ["3,000 series with questions"] = Table(large, questions),
        };
        if (parsed.GetValue(released) is { } old)
        {
            commands["earlier weekly run"] = [old, .. weekly, "--out", folder.PathTo("earlier")];
            commands["earlier 12 series with report"] =
            [
                old,
                "forecast",
                small,
                "--out",
                folder.PathTo("earlier-table"),
            ];
        }

        if (parsed.GetValue(python) is { } interpreter)
        {
            var script = Path.Combine(AppContext.BaseDirectory, "Speed", "autoets.py");
            commands[AutoEts] = [interpreter, script, large, folder.PathTo("autoets.csv")];
        }

        return commands;
    }
}
