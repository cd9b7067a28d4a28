namespace Flusion.Models.Doubts;

/// <summary>Turns a place's verdicts into cases, and decides what a model is given in place of each value.</summary>
internal static class DoubtCases
{
    /// <summary>A case is recent if it reaches into this many of the place's newest steps.</summary>
    private const int RecentSteps = 3;

    // The probabilities of an error from which a value is listed, and replaced.
    private const double LeastListedIfNewest = 0.12;
    private const double LeastListed = 0.4;
    private const double LeastReplaced = 0.5;

    /// <summary>Older values have had time to be corrected, and matter less, so they need more evidence.</summary>
    private const double LeastOld = 0.9;

    /// <summary>A longer run is not interpolated.</summary>
    private const int LongestFilled = 3;

    public static List<DoubtCase> Of(Signal signal, PlaceReports place, Verdict[] verdicts)
    {
        var cases = new List<DoubtCase>();
        foreach (var run in RunsOf(place, verdicts))
        {
            var isRecent = run[^1] >= place.Count - RecentSteps;
            var indices = isRecent ? run : run.FindAll(index => verdicts[index].Probability >= LeastOld);
            if (indices.Count == 0)
            {
                continue;
            }

            var kind = verdicts[indices[0]].Kind;

            // Older values that cannot be interpolated become a gap, so that no model learns from invented ones.
            var isGap = !isRecent && !IsShortAndEnclosed(place, run) && kind != DoubtKind.Total;
            var values = new List<DoubtfulValue>();
            foreach (var index in indices)
            {
                var level = LevelBetweenNeighbours(place, verdicts, run, index);
                var value = ValueOf(place, index, verdicts[index] with { Level = level }, signal.Unit);
                values.Add(isGap ? value with { Used = null } : value);
            }

            if (values.Exists(value => value.Likely != value.Reported))
            {
                cases.Add(new DoubtCase(signal.Name, place.Place, kind, values) { IsRecent = isRecent });
            }
        }

        return cases;
    }

    /// <summary>The indices of doubtful values that follow each other. A short gap does not end a run.</summary>
    private static List<List<int>> RunsOf(PlaceReports place, Verdict[] verdicts)
    {
        var runs = new List<List<int>>();
        var isInRun = false;
        for (var i = 0; i < place.Count; i++)
        {
            var least = i == place.Count - 1 ? LeastListedIfNewest : LeastListed;
            if (verdicts[i].Probability >= least)
            {
                if (!isInRun || i - runs[^1][^1] > RecentSteps)
                {
                    runs.Add([]);
                }

                runs[^1].Add(i);
                isInRun = true;
            }
            else if (!double.IsNaN(place.Values[i]))
            {
                isInRun = false;
            }
        }

        return runs;
    }

    /// <summary>The filter's level comes from earlier reports. A correct report after a short run says more.</summary>
    private static double LevelBetweenNeighbours(PlaceReports place, Verdict[] verdicts, List<int> run, int index)
    {
        if (!IsShortAndEnclosed(place, run) || verdicts[index].IsFromOtherPlaces)
        {
            return verdicts[index].Level;
        }

        var before = run[0] - 1;
        var after = run[^1] + 1;
        var noise = place.Noise;
        var progress = (double)(index - before) / (after - before);
        return noise.FromLog(double.Lerp(noise.Log(place.Values[before]), noise.Log(place.Values[after]), progress));
    }

    private static bool IsShortAndEnclosed(PlaceReports place, List<int> run)
    {
        var before = run[0] - 1;
        var after = run[^1] + 1;
        return run.Count <= LongestFilled
            && before >= 0
            && after < place.Count
            && !double.IsNaN(place.Values[before] + place.Values[after]);
    }

    private static DoubtfulValue ValueOf(PlaceReports place, int index, Verdict verdict, SignalUnit unit)
    {
        var most = unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;
        var decimals = unit == SignalUnit.Count && place.Noise.Resolution >= 1 ? 0 : 8;
        var estimate = Math.Min(most, Math.Round(verdict.Level * place.UsualShares[index], decimals));
        var reported = place.Series[index];
        return new DoubtfulValue(place.Series.DateAt(index), reported, estimate, verdict.Probability)
        {
            Used = verdict.Probability >= LeastReplaced ? estimate : reported,
            LogVariance = verdict.LogVariance,
            Offset = place.Noise.Offset,
        };
    }
}
