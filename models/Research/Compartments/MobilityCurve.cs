namespace Flusion.Models.Research.Compartments;

/// <summary>Mobility at any time, on straight lines between its values.</summary>
/// <param name="Values">At least two, from day 0.</param>
/// <param name="StepDays">The days from one to the next.</param>
/// <param name="DelayDays">How long mobility takes to act.</param>
/// <param name="Extrapolates">
/// Whether the first and last lines go on beyond the ends. Otherwise the end values are held.
/// </param>
internal sealed record MobilityCurve(double[] Values, int StepDays = 1, double DelayDays = 0, bool Extrapolates = false)
{
    public double At(double day)
    {
        var position = (day - DelayDays) / StepDays;
        var index = Math.Clamp((int)position, 0, Values.Length - 2);
        var share = Extrapolates ? position - index : Math.Clamp(position - index, 0, 1);
        return Values[index] + (share * (Values[index + 1] - Values[index]));
    }
}
