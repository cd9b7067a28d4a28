namespace Flusion.Models.Doubts;

/// <summary>
/// Overrules the filter where a run of reports is better read as the truth at another level. The filter cannot tell
/// these from errors, since an error that lasts explains each further report as well as a true level does.
/// </summary>
internal sealed class LevelChanges(PlaceReports place, ExpectedChanges expected)
{
    // Reports agree if the change between them is within this many standard deviations.
    private const double OrdinaryDeviations = 3;

    // A fault starts with a fall of at least this many.
    private const double AbruptDeviations = 2;

    // A run starts with the first report whose chance of an error is this high.
    private const double LeastSuspected = 0.1;

    // This many agreeing weeks or months are a new level, and so is a week of days.
    private const int AgreeingSteps = 3;
    private const int AgreeingDays = 7;

    // The chance of an error that is left after those. It is squared after twice as many, and so on.
    private const double ChanceLeft = 0.2;

    public void Judge(Verdict[] verdicts, double impossible)
    {
        BelieveGradualFalls(verdicts);
        BelieveLevellingOff(verdicts);
        BelieveNewLevel(verdicts, impossible);
    }

    /// <summary>An older run of low values that began without an abrupt fall is the end of a wave.</summary>
    private void BelieveGradualFalls(Verdict[] verdicts)
    {
        bool IsLow(int index) =>
            verdicts[index] is { Kind: DoubtKind.Dip or DoubtKind.Zeros, Probability: >= LeastSuspected };

        for (var start = 1; start < place.Count - RevisionHabits.RevisedSteps; start++)
        {
            var end = start;
            var steepest = 0.0;
            for (; end < place.Count && IsLow(end); end++)
            {
                steepest = Math.Min(steepest, expected.Deviations(end, place.Values[end - 1], place.Values[end]));
            }

            // Next to a gap the fall is NaN, and the run stays in doubt.
            if (steepest > -AbruptDeviations)
            {
                Array.Clear(verdicts, start, end - start);
            }

            start = end;
        }
    }

    /// <summary>Equal values are not stuck if the series came to rest: it moved one way, by less and less.</summary>
    private void BelieveLevellingOff(Verdict[] verdicts)
    {
        // In standard deviations of the sampling noise.
        const double SmallChange = 0.5;
        double ChangeInto(int index) => place.Series[index] - place.Series[index - 1];
        bool IsSmall(int index) =>
            Math.Abs(ChangeInto(index))
            <= Math.Max(
                place.Noise.Resolution,
                SmallChange * Math.Sqrt(2 * place.Noise.Dispersion * place.Series[index])
            );

        var isAtRest = true;
        for (var index = 1; index < place.Count; index++)
        {
            if (ChangeInto(index) != 0)
            {
                var isOneWay =
                    ChangeInto(index) * ChangeInto(index - 1) >= 0 && ChangeInto(index) * ChangeInto(index - 2) >= 0;
                isAtRest = isOneWay && IsSmall(index) && IsSmall(index - 1);
            }
            else if (isAtRest && verdicts[index].Kind == DoubtKind.Stuck)
            {
                verdicts[index] = default;
            }
        }
    }

    /// <summary>The newest reports are the new level if they agree with each other, however far from the old one.</summary>
    private void BelieveNewLevel(Verdict[] verdicts, double impossible)
    {
        bool IsFarOff(int index) =>
            verdicts[index] is { Kind: DoubtKind.Dip or DoubtKind.Spike, Probability: > 0 }
            && place.Values[index] > 0
            && place.Series[index] < impossible;
        bool AgreesWithNext(int index) =>
            index == place.Count - 1
            || Math.Abs(expected.Deviations(index + 1, place.Values[index], place.Values[index + 1]))
                < OrdinaryDeviations;

        var first = place.Count;
        while (first > 0 && IsFarOff(first - 1) && AgreesWithNext(first - 1))
        {
            first--;
        }

        var agreeing = place.Count - first;
        var needed = place.Series.StepDays == 1 ? AgreeingDays : AgreeingSteps;
        for (var index = first; agreeing >= needed && index < place.Count; index++)
        {
            var chance = Math.Pow(ChanceLeft, (double)agreeing / needed);
            verdicts[index] = verdicts[index] with { Probability = Math.Min(chance, verdicts[index].Probability) };
        }
    }
}
