using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class PrognosisTests
{
    [Fact]
    public void The_old_have_the_tabled_chances_and_durations()
    {
        var courses = Draw(new Disease(), antibodies: 0);

        Assert.Equal(0.90, courses.Average(course => course.Severity == Severity.Asymptomatic ? 0 : 1), 0.01);
        Assert.Equal(0.2457, courses.Average(course => course.Admitted < course.End ? 1 : 0), 0.01);
        Assert.Equal(0.08292, courses.Average(course => course.IsFatal ? 1 : 0), 0.006);
        Assert.Equal(4.5, courses.Average(course => course.Infectious), 0.05);
    }

    [Fact]
    public void A_chance_scaled_past_1_is_certain() =>
        Assert.DoesNotContain(Draw(new Disease().Scaled(DiseaseFactor.SymptomChance, 2), 0), course =>
            course.Severity == Severity.Asymptomatic
        );

    [Fact]
    public void Antibodies_keep_people_out_of_hospital() =>
        Assert.Equal(
            0.2457 * 0.677 * 0.503,
            Draw(new Disease(), antibodies: 1).Average(course => course.Severity == Severity.Severe ? 1 : 0),
            0.006
        );

    private static List<Course> Draw(Disease disease, double antibodies)
    {
        var prognosis = new Prognosis(disease, new Seed(2).CreateRandom());
        return [.. Enumerable.Range(0, 20_000).Select(_ => prognosis.Draw(AgeBand.All[8], antibodies))];
    }
}
