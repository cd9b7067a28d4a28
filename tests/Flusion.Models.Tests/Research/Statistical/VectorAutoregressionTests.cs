using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Statistical;

namespace Flusion.Models.Tests.Research.Statistical;

public class VectorAutoregressionTests
{
    [Fact]
    public void It_continues_two_series_that_drive_each_other_beside_one_that_is_always_zero()
    {
        List<(double Patients, double Infectious)> days = [(1, 100)];
        while (days.Count < 25)
        {
            days.Add(
                (
                    (0.9 * days[^1].Patients) + (0.05 * days[^1].Infectious),
                    (1.1 * days[^1].Infectious) - (0.3 * days[^1].Patients)
                )
            );
        }

        var history = new History([.. days[..20].Select(day => day.Patients)])
        {
            Covariates = new Dictionary<string, double[]>
            {
                ["infectious"] = [.. days[..20].Select(day => day.Infectious)],
                ["zero"] = new double[20],
            },
        };

        var last = new VectorAutoregression { Covariates = ["infectious", "zero"] }.Predict(history, 5)[4];

        Assert.Equal(days[24].Patients, last.Mean, 1e-7);
        Assert.Equal(0, last.Variance, 1e-12);
    }
}
