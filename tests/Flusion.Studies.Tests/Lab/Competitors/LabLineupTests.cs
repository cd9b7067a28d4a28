using Flusion.Pipeline.Configuration;
using Flusion.Studies.Lab;

namespace Flusion.Studies.Tests.Lab.Competitors;

public sealed class LabLineupTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void The_preset_has_the_studys_competitors_under_their_names()
    {
        var models = Choose("extends: lab");

        Assert.Equal(
            "moving_average arima exponential linear_regression bayesian_regression sirh1 sirh2 sirh3 sirh4 var "
                + "exponential_multi sirh_multi1 sirh_multi2 seir_mob gbq "
                + "EnsAvg EnsMedian EnsReg EnsRMSE EnsWIS EnsRank",
            string.Join(' ', models.All.Select(model => model.Name))
        );
    }

    [Fact]
    public void A_model_needs_training_if_any_of_its_members_does()
    {
        const string Yaml = "extends: lab\nmodels:\n  mix: {type: ensemble, members: [arima, transfer_gbq]}";

        var models = Choose(Yaml, "mix", "baseline_flat");

        Assert.Equal(["mix"], models.Members.Where(model => model.NeedsTraining).Select(model => model.Name));
    }

    [Theory]
    [InlineData("extends: default", "no model to compare")]
    [InlineData("extends: lab\nlab: {ensembles: [arima]}", "its type is not ensemble")]
    [InlineData("extends: lab\nlab: {names: {arima: var}}", "Two models have the name \"var\"")]
    [InlineData("extends: lab\nlab: {names: {arima: ../up}}", "not a valid model name")]
    [InlineData("extends: lab\nlab: {also: [arma]}", "Did you mean \"arima\"")]
    [InlineData("extends: lab\nmodels: {EnsAvg: {by_regime: true}}", "Only learnt weights")]
    public void A_mistake_in_the_configuration_is_named(string yaml, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Choose(yaml)).Message);

    private LabModels Choose(string yaml, params string[] names)
    {
        temp.Write("my.yaml", yaml);
        var lineup = new LabLineup(PipelineConfiguration.Load(temp.PathTo("my.yaml")));
        return lineup.Choose(names, published: false, canTrain: true);
    }
}
