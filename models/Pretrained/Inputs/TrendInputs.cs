namespace Flusion.Models.Pretrained;

/// <summary>Inputs that say how a series has moved of late, and how much of such movement has been noise.</summary>
internal static class TrendInputs
{
    private const int SingleChanges = 8;

    // Without this, the smoothest series would be the whole of its panel's mean.
    private const float LeastNoise = 0.08f;

    public static void Write(SeriesPast past, SeriesSummary summary, ref InputRow row)
    {
        var logs = past.Bridged;
        var stepSize = past.Scale.StepSize;
        for (var age = 0; age < SeriesSummary.ChangeCount; age++)
        {
            summary.Changes[age] = past[age] - past[age + 1];
        }

        for (var age = 0; age < SingleChanges; age++)
        {
            row.Add("change", (logs[age] - logs[age + 1]) / stepSize);
        }

        row.Add("change_8_to_12", (logs[8] - logs[12]) / (2 * stepSize));
        row.Add("change_12_to_18", (logs[12] - logs[18]) / (3 * stepSize));
        row.Add("change_18_to_26", (logs[18] - logs[26]) / (4 * stepSize));

        // The speed of an epidemic also matters as it is, whatever the noise.
        row.Add("growth_1", -4 * logs[1]);
        row.Add("growth_2", -2.5f * logs[2]);
        row.Add("growth_4", -1.5f * logs[4]);
        row.Add("step_size", MathF.Log(stepSize / 0.2f));

        var recent = Roughness.Of(past, 8);
        var halfYear = Roughness.Of(past, 26);
        var twoYears = Roughness.Of(past, 104);
        row.Add("bend_8", recent.Bend / stepSize - 1.3f);
        row.Add("bend_26", halfYear.Bend / stepSize - 1.3f);
        row.Add("mean_change_104", MathF.Log((twoYears.Change + 0.01f) / stepSize));
        row.Add("autocorrelation_26", 2 * halfYear.Autocorrelation);
        row.Add("autocorrelation_104", 3 * twoYears.Autocorrelation);
        row.Add(
            "long_to_short_change",
            2 * MathF.Log((twoYears.ChangeOverFour + 0.02f) / ((2 * twoYears.Change) + 0.02f))
        );
        row.Add("persistence", 2 * twoYears.Persistence);
        row.Add("counting_noise", MathF.Sqrt(past.CountingVariance) / stepSize);

        var noise = float.IsNaN(halfYear.Bend) ? stepSize : halfYear.Bend;
        summary.Weight = 1 / ((noise * noise) + (LeastNoise * LeastNoise) + past.CountingVariance);
        WriteGaps(past, ref row);
    }

    private static void WriteGaps(SeriesPast past, ref InputRow row)
    {
        row.Add("previous_is_missing", float.IsNaN(past[1]));
        row.Add("missing_4", MissingShare(past, 4));
        row.Add("missing_12", MissingShare(past, 12));
        row.Add("missing_52", MissingShare(past, 52));
        row.Add("length", MathF.Log(past.Length / 52f) / 1.5f);
    }

    private static float MissingShare(SeriesPast past, int steps)
    {
        var missing = 0;
        for (var age = 1; age <= steps; age++)
        {
            missing += float.IsNaN(past[age]) ? 1 : 0;
        }

        return (float)missing / steps;
    }
}
