using System.Numerics.Tensors;
using Flusion.Models.Fitting;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Leading;

/// <summary>
/// Learns how a signal foretells a model's errors, from errors that are added as they become known. Each lead and step
/// has a ridge regression over all series, and the lead is the one whose regressions explain the most.
/// </summary>
internal sealed class LeadRegression
{
    // The coefficients shrink as if this many more forecasts had shown no effect.
    private const double PriorRows = 2;

    // An error beyond this many stated standard deviations counts as if the forecast had stated a wider range.
    private const double LargestError = 3;

    private readonly NormalEquations[][] byLeadAndStep;
    private readonly HashSet<DateOnly> origins = [];
    private Vector<double>[] coefficients = [];

    public LeadRegression(int longestLead, int steps)
    {
        byLeadAndStep = new NormalEquations[longestLead + 1][];
        for (var lead = 0; lead <= longestLead; lead++)
        {
            byLeadAndStep[lead] = [.. Enumerable.Range(0, steps).Select(_ => new NormalEquations(LeadFeatures.Count))];
        }
    }

    /// <summary>By how many periods the signal leads, as of the last <see cref="Fit"/>.</summary>
    public int Lead { get; private set; }

    /// <summary>The origins that have been learnt from.</summary>
    public int Origins => origins.Count;

    public void Add(LeadFeatures features, PastError past)
    {
        Span<double> row = stackalloc double[LeadFeatures.Count];
        var scale = Math.Max(past.Spread, Math.Abs(past.Error) / LargestError);
        for (var lead = 0; lead < byLeadAndStep.Length; lead++)
        {
            if (features.Fill(past.Forecast, lead, row))
            {
                TensorPrimitives.Divide(row, scale, row);
                byLeadAndStep[lead][past.Forecast.Step - 1].Add(past.Error / scale, row);
                origins.Add(past.Forecast.Origin);
            }
        }
    }

    /// <summary>Chooses the lead and the coefficients from the errors so far.</summary>
    public void Fit()
    {
        var best = double.NegativeInfinity;
        foreach (var (lead, steps) in byLeadAndStep.Index())
        {
            var effects = Array.ConvertAll(steps, EffectOfSignal);
            var explained = effects.Sum(effect => effect.Explained);
            if (explained > best)
            {
                best = explained;
                Lead = lead;
                coefficients = Array.ConvertAll(effects, effect => effect.Coefficients);
            }
        }
    }

    /// <summary>What the signal would add to a forecast's median; 0 where it is unknown.</summary>
    public double Correction(LeadFeatures features, MedianForecast forecast)
    {
        Span<double> row = stackalloc double[LeadFeatures.Count];
        return coefficients.Length > 0 && features.Fill(forecast, Lead, row)
            ? TensorPrimitives.Dot<double>(row, coefficients[forecast.Step - 1].AsArray())
            : 0;
    }

    /// <summary>
    /// What the controls explain without the signal is taken out again, since it is no news about another model than
    /// the replayed one. The more the signal explains, the less is taken out: then it replaces the model's own view.
    /// </summary>
    private Effect EffectOfSignal(NormalEquations equations)
    {
        const int Controls = LeadFeatures.Controls;
        var gram = equations.Gram();
        var moments = equations.Gradient;

        // The series of one origin share much of their errors, so n of them count as √n.
        var evidence = Math.Max(1, Math.Sqrt((double)Origins * equations.Rows));
        gram.SetDiagonal((gram.Diagonal() * (1 + (PriorRows / evidence))) + 1e-9);
        var fitted = gram.Cholesky().Solve(moments);
        var ofControls = moments.SubVector(0, Controls);
        var without = gram.SubMatrix(0, Controls, 0, Controls).Cholesky().Solve(ofControls);

        var explained = (fitted * moments) - (without * ofControls);
        var leftWithout = equations.SumOfSquares - (without * ofControls);
        var unexplainedShare = leftWithout > 0 ? 1 - (explained / leftWithout) : 1;
        fitted.SetSubVector(0, Controls, fitted.SubVector(0, Controls) - (unexplainedShare * without));
        return new Effect(fitted, explained);
    }

    /// <param name="Coefficients">Of the correction, by feature.</param>
    /// <param name="Explained">The sum of squares that the signal explains beyond the controls.</param>
    private sealed record Effect(Vector<double> Coefficients, double Explained);
}
