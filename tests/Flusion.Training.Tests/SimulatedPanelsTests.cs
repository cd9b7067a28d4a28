namespace Flusion.Training.Tests;

public class SimulatedPanelsTests
{
    [Fact]
    public void Panels_are_never_negative_or_infinite_and_come_in_every_period()
    {
        var random = new Random(1);
        var panels = Enumerable
            .Range(0, 300)
            .Select(_ => SimulatedPanels.Draw(PanelSize.Draw(random), random))
            .ToList();

        Assert.Equal(Enum.GetValues<Period>(), panels.Select(panel => panel.Step.Period).Distinct().Order());
        Assert.All(panels, panel => Assert.True(panel.Length > panel.MostSteps));
        Assert.DoesNotContain(panels.SelectMany(panel => panel.Series).SelectMany(values => values), value =>
            value is < 0 or float.PositiveInfinity
        );
        Assert.All(panels.Where(panel => panel.IsCount).SelectMany(panel => panel.Series), values =>
            Assert.DoesNotContain(values, value => !float.IsNaN(value) && !float.IsInteger(value))
        );
    }
}
