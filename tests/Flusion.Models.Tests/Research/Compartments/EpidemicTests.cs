using System.Runtime.Intrinsics;
using Flusion.Models.Research.Compartments;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;

namespace Flusion.Models.Tests.Research.Compartments;

public class EpidemicTests
{
    private const int Days = 40;

    private static readonly MobilityCurve Mobility = new([1, 1.2, 0.5, 0.6, 0.9], StepDays: 10);
    private static readonly Rate[] AllRates = Enum.GetValues<Rate>();

    [Theory]
    [InlineData(0.3, 0.125, 0.05)]
    [InlineData(4, 2.5, 6)]
    public void It_agrees_with_a_solver_that_takes_tiny_steps(double contact, double recovery, double discharge)
    {
        Vector<double> Change(double day, Vector<double> people)
        {
            var infections = ((contact * Mobility.At(day)) + 0.1) * people[0] * people[1] / 1e5;
            return Vector<double>.Build.Dense([
                -infections,
                infections - ((recovery + 0.01) * people[1]),
                (0.01 * people[1]) - (discharge * people[2]),
            ]);
        }

        var expected = RungeKutta.FourthOrder(Vector<double>.Build.Dense([1e5 - 5, 5, 0]), 0, 8, 801, Change)[^1][2];

        Assert.Equal(
            expected,
            PatientsOn(8, new Rates(contact, 0.1, 0.01, recovery, discharge, 5), null).Value,
            expected * 2e-3
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.2)]
    public void Its_gradient_equals_finite_differences(double? onsetRate)
    {
        double[] values = [0.3, 0.1, 0.01, 0.125, 0.05, 5];
        Dual PatientsAt(Func<int, Dual> valueAt) =>
            PatientsOn(Days, new Rates(0, 0, 0, 0, 0, 0).With(AllRates, valueAt), onsetRate);

        var slopes = PatientsAt(i => Dual.Varying(values[i], i)).Slopes;

        for (var k = 0; k < values.Length; k++)
        {
            double Nudged(double by) => PatientsAt(i => values[i] + (i == k ? by : 0)).Value;
            Assert.Equal(
                (Nudged(1e-6) - Nudged(-1e-6)) / 2e-6,
                slopes.GetElement(k),
                1e-5 * (1 + Math.Abs(slopes.GetElement(k)))
            );
        }
    }

    private static Dual PatientsOn(int day, Rates rates, double? onsetRate)
    {
        var epidemic = new Epidemic(rates, Mobility, 1e5, onsetRate);
        var people = epidemic.Start;
        epidemic.Advance(ref people, 0, day);
        return epidemic.Hospitalised(people);
    }
}
