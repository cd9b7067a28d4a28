namespace Flusion.Models.Pretrained;

/// <summary>
/// What the series of a panel have in common at one origin, and the inputs that compare a series with it.
/// </summary>
internal sealed class PanelMean
{
    private readonly SeriesSummary mean = new();
    private readonly int count;
    private readonly float totalWeight;
    private readonly float risingShare;
    private readonly float dispersion;

    public PanelMean(IReadOnlyList<SeriesSummary> members)
    {
        count = members.Count;
        Average(members, summary => summary.Changes);
        Average(members, summary => summary.Position);
        Average(members, summary => summary.UsualChanges);
        Average(members, summary => summary.SeasonalSkill);

        var common = mean.Changes[0] + mean.Changes[1];
        var knownWeight = 0f;
        foreach (var member in members)
        {
            totalWeight += member.Weight;
            var change = member.Changes[0] + member.Changes[1];
            if (!float.IsNaN(change))
            {
                knownWeight += member.Weight;
                risingShare += member.Weight * MathF.Sign(change);
                dispersion += member.Weight * MathF.Abs(change - common);
            }
        }

        risingShare /= knownWeight;
        dispersion /= knownWeight;
    }

    public void Write(SeriesSummary own, float stepSize, ref InputRow row)
    {
        row.Add("panel_size", MathF.Log(count) / 2);
        row.Add("panel_share", own.Weight / totalWeight);
        row.Add("panel_weight", MathF.Log(own.Weight * count / totalWeight));
        row.Add("panel_rising", risingShare);
        row.Add("panel_dispersion", dispersion / stepSize);
        foreach (var change in mean.Changes.AsSpan(0, 4))
        {
            row.Add("panel_change", 1.5f * change / stepSize);
        }

        row.Add("panel_change_4_to_8", SumOfKnown(mean.Changes.AsSpan(4, 4)) / (2 * stepSize));
        row.Add("panel_growth", 3 * SumOfKnown(mean.Changes.AsSpan(0, 2)));
        foreach (var position in mean.Position)
        {
            row.Add("panel_position", position);
        }

        foreach (var change in mean.UsualChanges)
        {
            row.Add("panel_cycle_change", 1.5f * change / stepSize);
        }

        foreach (var skill in mean.SeasonalSkill)
        {
            row.Add("panel_cycle_agreement", skill);
        }

        WriteLikeness(own, stepSize, ref row);
    }

    private static float SumOfKnown(ReadOnlySpan<float> values)
    {
        var sum = 0f;
        foreach (var value in values)
        {
            sum += float.IsNaN(value) ? 0 : value;
        }

        return sum;
    }

    /// <summary>
    /// How closely the series has followed the panel, how far it has drifted from it, and how smooth the panel is.
    /// </summary>
    private void WriteLikeness(SeriesSummary own, float stepSize, ref InputRow row)
    {
        float products = 0,
            squares = 0.02f,
            drift = 0,
            bends = 0,
            known = 0;
        for (var age = 0; age < SeriesSummary.ChangeCount - 1; age++)
        {
            var ownPair = own.Changes[age] + own.Changes[age + 1];
            var commonPair = mean.Changes[age] + mean.Changes[age + 1];
            if (!float.IsNaN(ownPair + commonPair))
            {
                products += 2 * ownPair * commonPair;
                squares += (ownPair * ownPair) + (commonPair * commonPair);
                drift += age < 12 ? own.Changes[age] - mean.Changes[age] : 0;
                bends += MathF.Abs(mean.Changes[age] - mean.Changes[age + 1]);
                known++;
            }
        }

        row.Add("panel_likeness", (3 * products / squares) - 1.5f);
        row.Add("panel_drift", drift / (2 * stepSize));
        row.Add("panel_bend", bends / (known * stepSize));
    }

    private void Average(IReadOnlyList<SeriesSummary> members, Func<SeriesSummary, float[]> part)
    {
        var means = part(mean);
        Span<float> totals = stackalloc float[means.Length];
        foreach (var member in members)
        {
            var values = part(member);
            for (var i = 0; i < values.Length; i++)
            {
                if (!float.IsNaN(values[i]))
                {
                    means[i] += member.Weight * values[i];
                    totals[i] += member.Weight;
                }
            }
        }

        for (var i = 0; i < means.Length; i++)
        {
            means[i] /= totals[i];
        }
    }
}
