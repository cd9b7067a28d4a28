namespace Flusion.Models.Research.SingleSeries;

/// <summary>A normal forecast for one step ahead.</summary>
internal readonly record struct NormalStep(double Mean, double Variance)
{
    public bool IsFinite => double.IsFinite(Mean) && double.IsFinite(Variance);
}
