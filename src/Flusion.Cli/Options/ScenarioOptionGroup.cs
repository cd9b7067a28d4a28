using System.CommandLine;
using Flusion.Simulation.Agents;
using Flusion.Studies.Simulating;

namespace Flusion.Cli.Options;

/// <summary>The options for the population and the disease, which simulating and searching share.</summary>
internal sealed class ScenarioOptionGroup(int usualAgents, int usualDays)
{
    private static readonly SimulationOptions Usual = new();

    private readonly Option<int> agents = CommonOptions.Whole(
        "--agents",
        "The size of the population.",
        1,
        usualAgents
    );
    private readonly Option<int> days = CommonOptions.Whole("--days", "The length of each outbreak.", 1, usualDays);
    private readonly Option<int> infected = CommonOptions.Whole(
        "--infected",
        "The agents exposed on day 0.",
        1,
        Usual.Baseline.FirstInfected
    );
    private readonly Option<string> beta = new("--beta")
    {
        Description = "The daily chance of infection along a link of weight 1; 0.015 if left out.",
        HelpName = "X",
    };
    private readonly Option<string[]> scale = CommonOptions.List(
        "--scale",
        "Multiply properties of the disease, as in rel_severe_prob=1.5.",
        "PROPERTY=X"
    );
    private readonly Option<int> seed = StudyOptions.Seed("Decides the population and every random event.", Usual.Seed);

    public IEnumerable<Option> All => [agents, days, infected, beta, scale, seed];

    public SimulationOptions Read(ParseResult arguments)
    {
        var disease = arguments.GetValue(beta) is { } chance
            ? new Disease { Transmission = NumberArgument.Parse(chance, beta.Name, 0, 1) }
            : new Disease();
        foreach (var item in (arguments.GetValue(scale) ?? []).Distinct())
        {
            disease = item.Split('=', StringSplitOptions.TrimEntries) is [var name, var factor]
                ? disease.Scaled(DiseaseFactor.Parse(name), NumberArgument.Parse(factor, scale.Name, 0.01, 100))
                : throw new InputException(
                    $"\"{item}\" is not a valid {scale.Name}.",
                    "Give a property and a factor, as in rel_severe_prob=1.5."
                );
        }

        return new SimulationOptions
        {
            Agents = arguments.GetValue(agents),
            Baseline = Usual.Baseline with
            {
                Disease = disease,
                Days = arguments.GetValue(days),
                FirstInfected = arguments.GetValue(infected),
            },
            Seed = arguments.GetValue(seed),
        };
    }
}
