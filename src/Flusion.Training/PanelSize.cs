using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>What is asked of a training panel.</summary>
/// <param name="Period">The period of its values.</param>
/// <param name="Places">The number of series; a real panel may have fewer.</param>
/// <param name="Steps">The steps up to its last origin. The furthest step ahead is added to them.</param>
internal readonly record struct PanelSize(Period Period, int Places, int Steps)
{
    public int StepsAhead => Models.Pretrained.SeriesPanel.MostStepsOf(Period);

    public double WeeksPerStep => PanelFrame.WeeksPerYear / ((TimeStep)Period).PerYear;

    /// <summary>A quarter are short, since a new outbreak or a new signal is when a forecast is needed most.</summary>
    public static PanelSize Draw(Random random)
    {
        var period = random.NextDouble() switch
        {
            < 0.11 => Period.Day,
            < 0.31 => Period.Month,
            _ => Period.Week,
        };
        var weeks = random.NextDouble() switch
        {
            < 0.22 => random.Next(10, 60),
            < 0.47 => random.Next(70, 220),
            _ => random.Next(220, 620),
        };
        var steps = period switch
        {
            Period.Month => 2 + (weeks / 4),
            Period.Day => random.Chance(0.2) ? 3 * weeks : weeks,
            _ => weeks,
        };
        return new PanelSize(period, random.Chance(0.2) ? 1 : (int)random.LogBetween(2, 26), steps);
    }

    /// <summary>The weeks that the panel spans, with the steps ahead.</summary>
    public int Weeks() => (int)Math.Ceiling((Steps + StepsAhead) * WeeksPerStep) + (Period == Period.Week ? 0 : 1);
}
