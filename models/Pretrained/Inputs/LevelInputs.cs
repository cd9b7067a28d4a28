namespace Flusion.Models.Pretrained;

/// <summary>Inputs that say where a series stands between its highs and lows, and how large its counts are.</summary>
internal static class LevelInputs
{
    /// <returns>The origin's value as a multiple of the series' mean.</returns>
    public static float Write(SeriesPast past, bool isCount, SeriesSummary summary, ref InputRow row)
    {
        var stepSize = past.Scale.StepSize;
        var stretch = new Stretch(past);

        stretch.ExtendTo(13);
        row.Add("highest_13", stretch.Highest / (2 * stepSize));
        row.Add("lowest_13", stretch.Lowest / (2 * stepSize));
        row.Add("mean_13", stretch.Mean / (2 * stepSize));
        row.Add("zeros_13", 2 * stretch.ZeroShare);
        var quarterSum = stretch.Sum;

        stretch.ExtendTo(26);
        row.Add("highest_26", stretch.Highest);
        row.Add("lowest_26", stretch.Lowest);
        row.Add("age_of_highest_26", MathF.Log(1 + stretch.AgeOfHighest) - 1.5f);
        row.Add("age_of_lowest_26", MathF.Log(1 + stretch.AgeOfLowest) - 1.5f);
        summary.Position[0] = stretch.Highest;
        summary.Position[1] = stretch.Lowest;
        var halfYearSum = stretch.Sum;

        stretch.ExtendTo(56);
        row.Add("highest_56", stretch.Highest - 1);
        row.Add("lowest_56", stretch.Lowest + 1);
        row.Add("mean_56", stretch.Mean / (3 * stepSize));
        row.Add("age_of_highest_56", (stretch.AgeOfHighest / 15f) - 1.5f);
        row.Add("zeros_56", 2 * stretch.ZeroShare);
        summary.Position[2] = stretch.Highest - 1;
        summary.Position[3] = stretch.Lowest + 1;

        stretch.ExtendTo(SeriesPast.LongestHistory);
        row.Add("highest_ever", stretch.Highest - 1);
        row.Add("lowest_ever", stretch.Lowest + 1);
        row.Add("mean_ever", stretch.Mean);
        row.Add("standard_score", stretch.Mean / (stretch.Deviation + 0.05f));
        row.Add("deviation", MathF.Log((stretch.Deviation + 0.02f) / (3 * stepSize)));
        summary.Position[4] = stretch.Highest - 1;

        // The cases of the wave so far, against those of a usual year, stand for the immunity that it has built up.
        var offset = past.Scale.Offset;
        var usual = (stretch.Sum / stretch.Count) + offset;
        summary.Position[5] = 3 * halfYearSum / (52 * usual) - 1.5f;
        row.Add("burden_26", summary.Position[5]);
        row.Add("burden_13", 3 * quarterSum / (52 * usual) - 0.75f);

        var value = past.Values[0];
        row.Add("above_offset", MathF.Log((value + offset) / offset) - 2);
        row.Add("is_count", isCount);
        row.Add("count", isCount ? (MathF.Log(1 + value) / 2) - 2 : 0);
        return (value + offset) / usual;
    }

    /// <summary>
    /// Running statistics of the newest values, which are extended further and further into the past.
    /// </summary>
    private struct Stretch(SeriesPast past)
    {
        private int nextAge;
        private int zeros;
        private float logSum;
        private float logSquares;

        public int Count { get; private set; }

        /// <summary>Of the published values. The other measures are of their logarithms.</summary>
        public float Sum { get; private set; }

        public float Highest { get; private set; }

        public float Lowest { get; private set; }

        public int AgeOfHighest { get; private set; }

        public int AgeOfLowest { get; private set; }

        public readonly float Mean => logSum / Count;

        public readonly float Deviation => MathF.Sqrt(Math.Max(0, (logSquares / Count) - (Mean * Mean)));

        public readonly float ZeroShare => (float)zeros / Count;

        public void ExtendTo(int steps)
        {
            var logs = past.Logs;
            var values = past.Values;
            for (; nextAge < Math.Min(steps, logs.Length); nextAge++)
            {
                var log = logs[nextAge];
                if (float.IsNaN(log))
                {
                    continue;
                }

                Count++;
                Sum += values[nextAge];
                zeros += values[nextAge] == 0 ? 1 : 0;
                logSum += log;
                logSquares += log * log;
                if (log > Highest)
                {
                    Highest = log;
                    AgeOfHighest = nextAge;
                }
                else if (log < Lowest)
                {
                    Lowest = log;
                    AgeOfLowest = nextAge;
                }
            }
        }
    }
}
