namespace Flusion.Core;

/// <summary>The rule that a model must have forecast some share of all tasks.</summary>
internal static class SubmittedShare
{
    // Lets 2 of 3 tasks meet a share given as 2/3.
    private const double Margin = 1e-9;

    public static bool Reaches(int submitted, int all, double share) => submitted >= (share * all) - Margin;
}
