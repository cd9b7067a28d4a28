using System.Globalization;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;

namespace Flusion.Pipeline.Tests.Weekly;

public class WeeklyRunTests
{
    // The command line sets the invariant culture, but a program that uses the library need not.
    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_culture_changes_no_byte(string culture)
    {
        using var project = new SmallProject();
        SortedDictionary<string, string> Under(string name)
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);
            WeeklyRun.Make(
                new RunOptions
                {
                    Data = project.Data,
                    Config = project.Config,
                    SaveModels = true,
                },
                "2024-01-06",
                project.PathTo(name)
            );
            return SmallProject.Contents(project.PathTo(name));
        }

        Assert.Equal(Under("en-US"), Under(culture));
    }
}
