using Flusion.Models.Boosting;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Tests;

public sealed class PipelineConfigurationTests : IDisposable
{
    private readonly TempFolder temp = new();

    public static TheoryData<string> PresetNames => [.. Presets.Names];

    public void Dispose() => temp.Dispose();

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void Every_preset_has_the_promised_models_and_resolves_to_a_file_that_stands_alone(string preset)
    {
        var configuration = PipelineConfiguration.Load(preset);
        var resolved = configuration.ResolvedText("flusion");

        Assert.Superset(
            new HashSet<string> { "flusion", "gbq", "arx", "baseline_flat", "baseline_trend" },
            configuration.Options.Models.Keys.ToHashSet()
        );
        Assert.Equal(("Local", "flusion"), (configuration.Options.Team, configuration.Options.Submit));
        Assert.Equal(resolved, Load(resolved).ResolvedText("flusion"));
    }

    [Fact]
    public void A_file_changes_only_what_it_names()
    {
        var options = Load("extends: paper\nteam: Mine\nmodels:\n  gbq: {trees: 7}\nexperiments:\n  A: null").Options;
        var (gbq, noLevel) = ((GbqOptions)options.Models["gbq"], (GbqOptions)options.Models["gbq_no_level"]);

        Assert.Equal(("Mine", 7, 100), (options.Team, gbq.Trees.Trees, gbq.Bags));
        Assert.Equal(7, noLevel.Trees.Trees);
        Assert.Equal(["B", "C"], options.Experiments.Keys);
    }

    [Fact]
    public void A_file_without_models_extends_the_default() =>
        Assert.Equal(PipelineConfiguration.Load().Options.Models.Keys, Load("team: Mine").Options.Models.Keys);

    [Fact]
    public void A_file_extends_another_beside_it()
    {
        temp.Write("folder/base.yaml", "seed: 9");

        Assert.Equal(9, PipelineConfiguration.Load(temp.Write("folder/top.yaml", "extends: base.yaml")).Options.Seed);
    }

    [Fact]
    public void Bags_are_overridden_in_every_boosted_member() =>
        Assert.Equal(
            [2],
            PipelineConfiguration
                .Load("paper", new() { Bags = 2 })
                .Options.Models.Values.OfType<GbqOptions>()
                .Select(gbq => gbq.Bags)
                .Distinct()
        );

    [Theory]
    [InlineData("team: A\nsed: 3", "line 2: \"sed\" is not a known key", "Did you mean \"seed\"")]
    [InlineData(
        "extends: paper\nmodels:\n  gbq:\n    learningrate: 0.1",
        "line 4: \"learningrate\"",
        "\"learning_rate\""
    )]
    [InlineData(
        "extends: paper\nmodels:\n  gbq: {bags: 0}",
        "line 3: 0 is out of range for \"models.gbq.bags\"",
        "at least 1"
    )]
    [InlineData(
        "extends: paper\nmodels:\n  gbq:\n    learning_rate: 0,1",
        "line 4: \"0,1\" is not valid",
        "point for decimals"
    )]
    [InlineData("extends: paper\nmodels:\n  mine: {type: gbm}", "line 3: \"gbm\" is not a known type", "\"gbq\"")]
    [InlineData("extends: paper\nmodels:\n  mine: {bags: 3}", "does not say its type", "ensemble")]
    [InlineData("extends: paper\nmodels:\n  mine: {type: gbq}", "lacks the key \"features\"", "Add it")]
    [InlineData(
        "extends: paper\nmodels:\n  gbq:\n    signals:\n      - ili_pluss",
        "line 5: \"ili_pluss\" is not defined under \"signals\"",
        "\"ili_plus\""
    )]
    [InlineData(
        "extends: paper\nmodels:\n  flusion: {members: [outer]}\n  outer: {type: ensemble, members: [flusion]}",
        "is a member of itself",
        "Remove"
    )]
    [InlineData("extends: paper\nmodels:\n  a: {like: b}\n  b: {like: a}", "like itself", "type")]
    [InlineData("extends: mine.yaml", "in a circle", "preset")]
    [InlineData("extends: papers", "line 1: \"papers\" is neither a file nor a preset", "paper")]
    [InlineData("hub: iso", "line 1: \"hub\" is \"iso\", where keys", "key: value")]
    [InlineData("hub: {weeks: [iso]}", "takes a single value", "mmwr, iso")]
    [InlineData(
        "features:\n  f: [{type: taylor, degree: 2, windows: [2]}]",
        "line 2: a polynomial of degree 2",
        "Widen"
    )]
    [InlineData("signals:\n  nhsn:\n    ignore: [{from: 01/02/2024}]", "line 3: \"01/02/2024\"", "year-month-day")]
    [InlineData("targets:\n  wk inc flu hosp: {signal: ili_plus}", "a derived signal", "read from files")]
    public void A_fault_is_named_with_its_line_and_a_way_out(string text, string problem, string wayOut)
    {
        var failure = Assert.Throws<InputException>(() => Load(text));

        Assert.Contains(problem, failure.Problem);
        Assert.Contains(wayOut, failure.WayOut);
    }

    private PipelineConfiguration Load(string text) => PipelineConfiguration.Load(temp.Write("mine.yaml", text));
}
