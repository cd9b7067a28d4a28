using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Research.Compartments;

/// <summary>
/// An epidemic in differential equations, fitted by least squares and continued from the newest value.
/// </summary>
internal abstract record CompartmentModel : SeriesModel
{
    /// <summary>What the study assumed everywhere; used here only for a place of unknown size.</summary>
    private const double StudyPopulation = 1e6;

    [Description("The mean days from becoming infectious to recovery. Where it is fitted, the search starts here.")]
    [Range(0.1, 1000)]
    public double InfectiousDays { get; init; } = 8;

    [Description("The mean days in hospital. Where it is fitted, the search starts here. SEIR has no use for it.")]
    [Range(0.1, 1000)]
    public double HospitalDays { get; init; } = 18;

    [Description(
        "Also fit how many were infectious at the first value, in place of one person. "
            + "This suits a disease that returns each season."
    )]
    public bool FitFirstInfectious { get; init; }

    internal override HistoryStart UsualStart => HistoryStart.SeasonStart;

    internal override int ValuesNeeded => Fitted.Length + 2;

    internal Rate[] Fitted => FitFirstInfectious && !Published ? [.. Study.Fitted, Rate.FirstInfectious] : Study.Fitted;

    internal Rates FixedRates => new(0, 0, 0, 1 / InfectiousDays, 1 / HospitalDays, 1);

    internal abstract StudyFit Study { get; }

    /// <summary>The rate from exposed to infectious, if the model has that compartment.</summary>
    internal virtual double? OnsetRate => null;

    /// <summary>
    /// Whether the forecast is shifted to meet the newest value. Otherwise that value replaces the state's H.
    /// </summary>
    internal virtual bool ShiftsForecast => false;

    internal virtual MobilityCurve MobilityOf(History history) => new([1, 1]);

    internal override NormalStep[]? Predict(History history, int steps)
    {
        var search = new CompartmentFit(
            this,
            history,
            !Published && history.Population > 0 ? history.Population.Value : StudyPopulation
        );
        if ((Published ? search.AsPublished() : search.Best()) is not var (epidemic, equations))
        {
            return null;
        }

        var today = (history.Count - 1) * history.StepDays;
        var fitted = epidemic.Start;
        epidemic.Advance(ref fitted, 0, today);
        if (Published)
        {
            // The published intervals take the fitted state for certain.
            fitted = new People(fitted.Susceptible.Value, fitted.Infectious.Value, fitted.Other.Value);
        }

        var people = ShiftsForecast ? fitted : fitted with { Other = history.Values[^1] };
        var shift = history.Values[^1] - epidemic.Hospitalised(people);
        var covariance = equations.Covariance();
        var path = new NormalStep[steps];
        for (var step = 0; step < steps; step++)
        {
            // The published forecasts label today's state as tomorrow's, and so fall a day short.
            var skipped = Published && step == 0 ? 1 : 0;
            var from = today + (step * history.StepDays) + skipped;
            var days = history.StepDays - skipped;
            epidemic.Advance(ref people, from, days);
            var forecast = epidemic.Hospitalised(people) + shift;
            if (Published)
            {
                epidemic.Advance(ref fitted, from, days);
            }

            var slopes = Published
                ? Study.Gradient(epidemic.Hospitalised(fitted))
                : Vector<double>.Build.Dense(Fitted.Length, i => forecast.Slopes[i]);
            path[step] = new NormalStep(
                forecast.Value,
                (slopes * covariance * slopes) + (Published ? 0 : equations.ResidualVariance)
            );
        }

        return path;
    }
}
