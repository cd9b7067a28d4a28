using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace Flusion.Cli.Tests;

/// <summary>Holds the layers of docs/architecture.md, in the compiled code.</summary>
public class ArchitectureTests
{
    private const string Cli = "flusion";

    /// <summary>The projects right below each. It may use those, and whatever they may use.</summary>
    private static readonly Dictionary<string, string[]> Below = new()
    {
        [Cli] = ["Flusion.App", "Flusion.Studies", "Flusion.Training"],
        ["Flusion.App"] = ["Flusion.Pipeline"],
        ["Flusion.Training"] = ["Flusion.Pipeline"],
        ["Flusion.Studies"] = ["Flusion.Pipeline"],
        ["Flusion.Pipeline"] = ["Flusion.Hubs", "Flusion.Models", "Flusion.Reports", "Flusion.Simulation"],
        ["Flusion.Hubs"] = ["Flusion.IO"],
        ["Flusion.Models"] = ["Flusion.Features"],
        ["Flusion.Reports"] = ["Flusion.Evaluation"],
        ["Flusion.Simulation"] = ["Flusion.Core"],
        ["Flusion.IO"] = ["Flusion.Core"],
        ["Flusion.Features"] = ["Flusion.Core"],
        ["Flusion.Evaluation"] = ["Flusion.Core"],
        ["Flusion.Core"] = [],
    };

    private static readonly Assembly[] Assemblies = [.. Below.Keys.Select(Assembly.Load)];

    private static readonly Lazy<List<Use>> Uses = new(FindUses);

    [Fact]
    public void References_between_projects_point_down()
    {
        foreach (var assembly in Assemblies)
        {
            var allowed = Reachable(assembly.GetName().Name, project => Below[project]);

            Assert.Subset(allowed, ProjectsUsedBy(assembly));
        }
    }

    [Fact]
    public void A_project_shows_its_internals_only_to_projects_that_use_it()
    {
        foreach (var assembly in Assemblies)
        {
            var friends = assembly
                .GetCustomAttributes<InternalsVisibleToAttribute>()
                .Select(friend => friend.AssemblyName);

            Assert.All(friends.Where(Below.ContainsKey), friend =>
                Assert.Contains(assembly.GetName().Name, ProjectsUsedBy(Assembly.Load(friend)))
            );
        }
    }

    [Fact]
    public void Namespaces_form_no_cycle()
    {
        // References between projects cannot form a cycle, so only those within one are followed.
        var between = Uses
            .Value.Where(use =>
                use.Used is not GenericParameter
                && use.Used.Assembly?.Name == use.User.Assembly.Name
                && use.UsedSpace.Length > 0
                && use.UsedSpace != use.UserSpace
            )
            .ToList();
        var used = between.ToLookup(use => use.UserSpace, use => use.UsedSpace);
        var reachable = used.ToDictionary(space => space.Key, space => Reachable(space.Key, other => used[other]));

        var inCycles = between.Where(use =>
            reachable.GetValueOrDefault(use.UsedSpace)?.Contains(use.UserSpace) == true
        );

        Assert.Contains("Flusion.Pipeline.Forecasting", used["Flusion.Pipeline.Weekly"]);
        AssertNone(inCycles.DistinctBy(use => (use.UserSpace, use.UsedSpace)));
    }

    [Fact]
    public void Only_the_command_line_touches_the_console()
    {
        var isInCli = Uses
            .Value.Where(use =>
                use.Used.FullName == "System.Console" || use.UsedSpace.StartsWith("Spectre", StringComparison.Ordinal)
            )
            .ToLookup(use => use.User.Assembly.Name == Cli);

        Assert.NotEmpty(isInCli[true]);
        AssertNone(isInCli[false]);
    }

    [Fact]
    public void Targets_models_and_features_have_no_way_to_reach_later_data()
    {
        string[] holdersOfTheFuture = [nameof(SurveillanceData), nameof(SignalReleases), "ForecastRun", "DataFolder"];
        string[] forecasting = ["Flusion.Pipeline.Targets", "Flusion.Models", "Flusion.Features"];

        var isForecasting = Uses
            .Value.Where(use => holdersOfTheFuture.Contains(use.Used.Name))
            .ToLookup(use => forecasting.Any(space => use.UserSpace.StartsWith(space, StringComparison.Ordinal)));

        Assert.NotEmpty(isForecasting[false]);
        AssertNone(isForecasting[true]);
    }

    private static void AssertNone(IEnumerable<Use> uses)
    {
        var lines = uses.Select(use => $"{use.User.FullName} uses {use.Used.FullName}").Distinct().ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }

    private static HashSet<string> ProjectsUsedBy(Assembly assembly) =>
        [
            .. assembly
                .GetReferencedAssemblies()
                .Select(name => name.Name)
                .Where(name => name.StartsWith("Flusion", StringComparison.OrdinalIgnoreCase)),
        ];

    private static HashSet<string> Reachable(string start, Func<string, IEnumerable<string>> next)
    {
        var found = new HashSet<string>();
        var waiting = new Stack<string>(next(start));
        while (waiting.TryPop(out var node))
        {
            if (found.Add(node))
            {
                next(node).ToList().ForEach(waiting.Push);
            }
        }

        return found;
    }

    private static List<Use> FindUses()
    {
        var architecture = new ArchLoader().LoadAssemblies(Assemblies).Build();
        return
        [
            .. architecture.Types.SelectMany(type =>
                type.Dependencies.Select(dependency => new Use(type, dependency.Target))
            ),
        ];
    }

    private sealed record Use(IType User, IType Used)
    {
        public string UserSpace => User.Namespace?.FullName ?? "";

        public string UsedSpace => Used.Namespace?.FullName ?? "";
    }
}
