namespace Flusion.Models.Pretrained;

/// <summary>
/// Inputs that say what a series did at this point of earlier cycles, and how well those have foretold it. They are all
/// that the network knows of a series' seasons, so a southern winter, two waves a year or none need no setting.
/// </summary>
internal static class SeasonInputs
{
    /// <summary>A cycle so long that no earlier one is within reach.</summary>
    public const double NoCycle = 2 * SeriesPast.LongestHistory;

    private const int MostCycles = 6;
    private const int Ahead = 8;
    private const int Behind = 52;

    /// <summary>A cycle counts this much of the one after it.</summary>
    private const float CycleMemory = 0.8f;

    public static void Write(SeriesPast past, double cycle, SeriesSummary summary, ref InputRow row)
    {
        // The mean change into each step in earlier cycles, from 8 steps after the origin to 52 before it.
        Span<float> usual = stackalloc float[Ahead + Behind];
        var cycles = MeanChanges(past, cycle, usual);
        var changes = summary.UsualChanges;
        changes[0] = usual[Ahead + 2] + usual[Ahead + 3];
        changes[1] = usual[Ahead + 1];
        changes[2] = usual[Ahead];
        changes[3] = usual[Ahead - 1];
        changes[4] = usual[Ahead - 2];
        changes[5] = usual[Ahead - 3];
        changes[6] = usual[Ahead - 4];
        changes[7] = usual[Ahead - 5] + usual[Ahead - 6];
        changes[8] = usual[Ahead - 7] + usual[Ahead - 8];
        var distance = SimilarStretches(past, cycle, changes.AsSpan(9));

        var stepSize = past.Scale.StepSize;
        foreach (var change in changes)
        {
            row.Add("cycle_change", change / stepSize);
        }

        summary.SeasonalSkill[0] = 2 * Agreement(past, usual[Ahead..], steps: 48, span: 4);
        summary.SeasonalSkill[1] = 1.5f * Agreement(past, usual[Ahead..], steps: 12, span: 3);
        summary.SeasonalSkill[2] = 2 * Agreement(past, usual[Ahead..], steps: 48, span: 1);
        foreach (var skill in summary.SeasonalSkill.AsSpan(0, 3))
        {
            row.Add("cycle_agreement", skill);
        }

        row.Add("cycles", MathF.Sqrt(cycles));
        row.Add("distance_to_similar", MathF.Log(distance / stepSize));
        WriteLevels(past, cycle, summary, ref row);
    }

    private static int LagOf(double cycle, int cyclesBack) => (int)((cycle * cyclesBack) + 0.5);

    /// <returns>How many cycles know the change after the origin.</returns>
    private static int MeanChanges(SeriesPast past, double cycle, Span<float> means)
    {
        Span<float> totals = stackalloc float[means.Length];
        var logs = past.Logs;
        var cycles = 0;
        var weight = 1f;
        for (var back = 1; back <= MostCycles; back++)
        {
            var newest = LagOf(cycle, back) - Ahead;
            var end = Math.Min(means.Length, logs.Length - newest - 1);
            for (var i = Math.Max(0, -newest); i < end; i++)
            {
                var change = logs[newest + i] - logs[newest + i + 1];
                if (!float.IsNaN(change))
                {
                    means[i] += weight * change;
                    totals[i] += weight;
                }
            }

            cycles += float.IsNaN(past[newest + Ahead - 1] - past[newest + Ahead]) ? 0 : 1;
            weight *= CycleMemory;
        }

        for (var i = 0; i < means.Length; i++)
        {
            means[i] /= totals[i];
        }

        return cycles;
    }

    /// <summary>
    /// 1 if the series' changes over a span were those of earlier cycles, 0 if unrelated, −1 if opposite.
    /// </summary>
    private static float Agreement(SeriesPast past, ReadOnlySpan<float> usualByAge, int steps, int span)
    {
        var products = 0f;
        var squares = 0.05f;
        for (var age = 0; age < steps; age++)
        {
            var usual = 0f;
            foreach (var change in usualByAge.Slice(age, span))
            {
                usual += change;
            }

            var actual = past[age] - past[age + span];
            if (!float.IsNaN(usual + actual))
            {
                products += 2 * usual * actual;
                squares += (usual * usual) + (actual * actual);
            }
        }

        return products / squares;
    }

    /// <summary>
    /// Writes what followed the stretches of earlier cycles, a little earlier or later in them, that most resemble the
    /// newest steps: the changes over the first two steps, the next two and the last four.
    /// </summary>
    /// <returns>The root mean square distance of the closest; NaN if there is none.</returns>
    private static float SimilarStretches(SeriesPast past, double cycle, Span<float> changes)
    {
        const int Compared = 8;
        var stride = (int)Math.Round(cycle / 26);
        var recent = past.Bridged;
        var logs = past.Logs;
        var closest = float.NaN;
        var total = 0f;
        changes.Clear();
        for (var back = 1; back <= MostCycles; back++)
        {
            for (var shift = stride == 0 ? 4 : -4; shift <= 4; shift++)
            {
                var age = LagOf(cycle, back) + (shift * stride);
                if (age < Ahead || age + Compared > logs.Length)
                {
                    continue;
                }

                var sum = 0f;
                var squares = 0f;
                for (var i = 0; i < Compared; i++)
                {
                    var gap = logs[age + i] - recent[i];
                    sum += gap;
                    squares += gap * gap;
                }

                // A stretch at another level counts as a quarter as far away as one of another shape.
                var meanGap = sum / Compared;
                var distance = (squares / Compared) - (0.75f * meanGap * meanGap) + 0.001f;
                var start = (logs[age] + logs[age + 1] + logs[age - 1]) / 3;
                if (float.IsNaN(distance + start + logs[age - 2] + logs[age - 4] + logs[age - Ahead]))
                {
                    continue;
                }

                var weight = 1 / (distance * distance);
                changes[0] += weight * (logs[age - 2] - start);
                changes[1] += weight * (logs[age - 4] - logs[age - 2]);
                changes[2] += weight * (logs[age - Ahead] - logs[age - 4]) / 2;
                total += weight;
                closest = float.MinNumber(closest, distance);
            }
        }

        foreach (ref var change in changes)
        {
            change /= total;
        }

        return MathF.Sqrt(closest);
    }

    /// <summary>
    /// How far the origin lies from earlier cycles and their peaks, and how much those differ in what came next.
    /// </summary>
    private static void WriteLevels(SeriesPast past, double cycle, SeriesSummary summary, ref InputRow row)
    {
        float count = 0,
            levels = 0,
            changes = 0,
            squares = 0,
            peaks = 0;
        for (var back = 1; back <= MostCycles; back++)
        {
            var lag = LagOf(cycle, back);
            var change = past[lag - 4] - past[lag];
            if (!float.IsNaN(change))
            {
                count++;
                levels += past[lag];
                changes += change;
                squares += change * change;
                peaks += HighestAround(past, lag, (int)(cycle / 2));
            }
        }

        var stepSize = past.Scale.StepSize;
        var meanChange = changes / count;
        summary.Position[6] = levels / count;
        summary.Position[7] = peaks / count;
        summary.SeasonalSkill[3] =
            count > 1 ? 3 * MathF.Sqrt(Math.Max(0, (squares / count) - (meanChange * meanChange))) : float.NaN;
        row.Add("cycle_level", summary.Position[6]);
        row.Add("cycle_level_in_steps", summary.Position[6] / (3 * stepSize));
        row.Add("cycle_peak", summary.Position[7]);
        row.Add("cycle_disagreement", summary.SeasonalSkill[3] / (5 * stepSize));

        var last = LagOf(cycle, 1);
        row.Add("last_cycle_level", past[last]);
        row.Add("last_cycle_change", (past[last - 3] + past[last - 4] - past[last] - past[last + 1]) / (4 * stepSize));
    }

    private static float HighestAround(SeriesPast past, int age, int reach)
    {
        var highest = past[age];
        foreach (var log in past.Logs[(age - reach)..Math.Min(past.Length, age + reach)])
        {
            if (log > highest)
            {
                highest = log;
            }
        }

        return highest;
    }
}
