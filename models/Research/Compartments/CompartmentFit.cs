using System.Runtime.Intrinsics;
using Flusion.Models.Fitting;
using Flusion.Models.Research.SingleSeries;

namespace Flusion.Models.Research.Compartments;

/// <summary>The search for the rates whose hospital curve is nearest to a history.</summary>
internal sealed class CompartmentFit(CompartmentModel model, History history, double population)
{
    private const double SlowestRate = 1e-7;
    private const double FastestRate = 10;
    private const double TrialAdmission = 1e-3;

    private static readonly TrustRegion Search = new(1e-6, 150);

    /// <summary>Reproduction numbers to try before the search, from 1.05 to 9.</summary>
    private static readonly double[] TrialReproduction =
    [
        .. Enumerable.Range(0, 16).Select(step => 1 + (0.05 * Math.Pow(1.4, step))),
    ];

    private readonly Rate[] fitted = model.Fitted;
    private readonly MobilityCurve mobility = model.MobilityOf(history);

    /// <summary>The study's single search, in which running out of evaluations is a failure.</summary>
    public (Epidemic Epidemic, NormalEquations Equations)? AsPublished()
    {
        Epidemic At(double[] point) => EpidemicAt(model.FixedRates.With(fitted, i => Dual.Varying(point[i], i)));
        var fit = new TrustRegion(model.Study.Tolerance, 100 * fitted.Length).Minimise(
            point => Linearise(At(point)),
            model.Study.Start,
            new Box(new double[fitted.Length], model.Study.Upper)
        );
        return fit is { Converged: true } ? (At(fit.Parameters), fit.Equations) : null;
    }

    /// <summary>
    /// Searches the logarithms of the rates, which differ by orders of magnitude. The sum of squares has a dip for each
    /// wave that the curve could be laid over, and early on another in which a slower epidemic sends nearly everyone to
    /// hospital. So the searches start from the best point of a coarse grid, and from its faster neighbour.
    /// </summary>
    public (Epidemic Epidemic, NormalEquations Equations)? Best()
    {
        Epidemic At(double[] point) =>
            EpidemicAt(model.FixedRates.With(fitted, i => Dual.Varying(Math.Exp(point[i]), i, Math.Exp(point[i]))));
        var bounds = new Box(
            [.. fitted.Select(_ => Math.Log(SlowestRate))],
            [.. fitted.Select(rate => Math.Log(Most(rate)))]
        );
        double[] mobilityShares =
            !fitted.Contains(Rate.MobilityContact) ? [0]
            : mobility.Values.Distinct().Count() > 1 ? [0.1, 0.9]
            : [0.5];
        double[] firstInfectious = fitted.Contains(Rate.FirstInfectious) ? [1, Math.Sqrt(population) / 10] : [1];
        var best = (
            from share in mobilityShares
            from first in firstInfectious
            let trials = Array.ConvertAll(TrialReproduction, reproduction => Trial(reproduction, share, first))
            from start in trials
                .Skip(Array.IndexOf(trials, trials.MinBy(trial => trial.SumOfSquares)))
                .Take(2)
                .Select(trial => trial.Rates)
            select Search.Minimise(
                point => Linearise(At(point)),
                [.. fitted.Select(rate => Math.Log(Math.Max(SlowestRate, start[rate].Value)))],
                bounds
            )
        )
            .OfType<LeastSquaresFit>()
            .MinBy(fit => fit.Equations.SumOfSquares);
        return best is null ? null : (At(best.Parameters), best.Equations);
    }

    private double Most(Rate rate) =>
        rate switch
        {
            Rate.FirstInfectious => Math.Max(1, population / 10),
            Rate.Admission when model.OnsetRate is not null => 1,
            _ => FastestRate,
        };

    /// <summary>
    /// The curve is close to proportional to the admission rate, so one Gauss–Newton step finds the best.
    /// </summary>
    private (Rates Rates, double SumOfSquares) Trial(double reproduction, double mobilityShare, double firstInfectious)
    {
        var contact = reproduction / model.InfectiousDays;
        var usualMobility = mobility.Values.Average();
        var rates = model.FixedRates with
        {
            MobilityContact = usualMobility > 0 ? mobilityShare * contact / usualMobility : 0,
            BaseContact = (1 - mobilityShare) * contact,
            Admission = Dual.Varying(TrialAdmission, 0),
            FirstInfectious = firstInfectious,
        };
        var equations = Linearise(EpidemicAt(rates));
        var slope = equations.Gradient[0];
        var bend = equations.Gram()[0, 0];
        var most = model.OnsetRate is null ? contact / 4 : 1;
        var step = bend > 0 ? Math.Clamp(TrialAdmission - (slope / bend), SlowestRate, most) - TrialAdmission : 0;
        var sumOfSquares = equations.SumOfSquares + (step * ((2 * slope) + (step * bend)));
        return (
            rates with
            {
                Admission = TrialAdmission + step,
            },
            double.IsNaN(sumOfSquares) ? double.PositiveInfinity : sumOfSquares
        );
    }

    private Epidemic EpidemicAt(Rates rates) => new(rates, mobility, population, model.OnsetRate);

    private NormalEquations Linearise(Epidemic epidemic)
    {
        var equations = new NormalEquations(fitted.Length);
        var people = epidemic.Start;
        Span<double> slopes = stackalloc double[Dual.MostParameters];
        for (var index = 0; index < history.Count; index++)
        {
            epidemic.Advance(ref people, (index - 1) * history.StepDays, index == 0 ? 0 : history.StepDays);
            var hospitalised = epidemic.Hospitalised(people);
            hospitalised.Slopes.CopyTo(slopes);
            equations.Add(hospitalised.Value - history.Values[index], slopes);
        }

        return equations;
    }
}
