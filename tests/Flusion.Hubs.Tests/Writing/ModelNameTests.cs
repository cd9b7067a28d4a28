namespace Flusion.Hubs.Tests.Writing;

public class ModelNameTests
{
    [Theory]
    [InlineData("..")]
    [InlineData("../up")]
    [InlineData("/root")]
    [InlineData(@"C:\x")]
    [InlineData("a-b")]
    [InlineData("a b")]
    [InlineData("a\n")]
    [InlineData("é")]
    [InlineData("")]
    public void A_name_that_a_hub_would_refuse_never_becomes_a_path(string name)
    {
        Assert.Contains(
            "not a valid team name",
            Assert.Throws<InputException>(() => new ModelName(name, "model")).Message
        );
        Assert.Contains(
            "not a valid model name",
            Assert.Throws<InputException>(() => new ModelName("team", name)).Message
        );
    }

    [Theory]
    [InlineData("Team_1-mean", "Team_1-mean")]
    [InlineData("mean", "Local-mean")]
    public void A_model_alone_belongs_to_the_local_team(string text, string id) =>
        Assert.Equal(id, ModelName.Parse(text).Id);
}
