namespace Flusion.Models.Pretrained;

/// <summary>
/// Inputs that say how far a series has wandered over long spans, and how well its own earlier years and the other
/// series have foretold it. They tell the network which of the simple forecasts to trust.
/// </summary>
internal static class OutlookInputs
{
    public const int Width = 40;

    // Keeps the logarithm of a ratio of tiny errors finite.
    private const float LeastError = 0.02f;

    public static void Write(SeriesReading reading, Outlook others, ref InputRow row)
    {
        var own = reading.Outlook;
        var stepSize = reading.Scale.StepSize;
        foreach (var span in (ReadOnlySpan<int>)[2, 8, 20])
        {
            row.Add("wander", LogRatio(Likeness.MeanChange(own.Recent, span), 2 * stepSize));
        }

        row.Add("others_correlation_1", 3 * Likeness.OfChanges(own.Recent, others.Recent, 1).Correlation);
        row.Add("others_correlation_4", 2 * Likeness.OfChanges(own.Recent, others.Recent, 4).Correlation);
        row.Add("others_correlation_12", 2 * Likeness.OfChanges(own.Recent, others.Recent, 12).Correlation);
        row.Add("others_correlation_lately", Likeness.OfChanges(own.Recent[..16], others.Recent, 3).Correlation);
        row.Add("others_drift", 3 * others.Drift);
        row.Add("others_year_level", others.YearAdjustedLevel / (2 * stepSize));
        row.Add("distance_to_similar_year", LogRatio(own.SimilarDistance, stepSize));
        WriteSeasonalSkill(reading, others, ref row);
        WriteYearlyMeans(reading.Years, ref row);
        WriteOnset(reading.Past, ref row);
    }

    private static float LogRatio(float error, float usual) => MathF.Log((error + LeastError) / (usual + LeastError));

    /// <summary>How the last year differed from the usual one, of the series itself and of the others.</summary>
    private static void WriteSeasonalSkill(SeriesReading reading, Outlook others, ref InputRow row)
    {
        var (own, years, stepSize) = (reading.Outlook, reading.Years, reading.Scale.StepSize);
        var year = years.Lag(1);
        Span<float> actual = stackalloc float[year];
        Span<float> usual = stackalloc float[year];
        Span<float> usualOfOthers = stackalloc float[year];
        Span<float> errors = stackalloc float[year];
        Span<float> errorsOfOthers = stackalloc float[year];
        Span<float> details = stackalloc float[year];
        Span<float> detailsOfOthers = stackalloc float[year];
        for (var age = 0; age < year; age++)
        {
            actual[age] = years[-age];
            usual[age] = own.Usual(-age);
            usualOfOthers[age] = others.Usual(-age);
            errors[age] = actual[age] - usual[age];
            errorsOfOthers[age] = actual[age] - usualOfOthers[age];
            details[age] = own.Detail(-age);
            detailsOfOthers[age] = others.Detail(-age);
        }

        var quarter = Math.Max(1, year / 4);
        var error = Likeness.Deviation(errors);
        row.Add("seasonal_amplitude", LogRatio(Likeness.Deviation(usual), stepSize));
        row.Add("seasonal_error", LogRatio(error, stepSize));
        row.Add("seasonal_error_share", 2 * LogRatio(error, Likeness.Deviation(actual)));
        row.Add("seasonal_error_of_others", 3 * LogRatio(Likeness.Deviation(errorsOfOthers), error));
        row.Add("seasonal_error_1", LogRatio(Likeness.MeanChange(errors, 1), stepSize));
        row.Add("seasonal_error_quarter", LogRatio(Likeness.MeanChange(errors, quarter), stepSize));
        row.Add("seasonal_correlation", 2 * Likeness.OfChanges(actual, usual, quarter).Correlation);
        row.Add("seasons_of_others_correlation", 2 * Likeness.OfChanges(usual, usualOfOthers, quarter).Correlation);
        row.Add("detail_correlation", 3 * Likeness.OfChanges(errors, details, 1).Correlation);
        row.Add("detail_of_others_correlation", 3 * Likeness.OfChanges(errors, detailsOfOthers, 1).Correlation);
        row.Add("usual_now", own.Usual(0));
        row.Add("adjusted_level_of_year", 1.5f * own.YearAdjustedLevel);

        // A disease with a cycle of two or three years resembles those years more than the last.
        for (var back = 1; back <= 3; back++)
        {
            for (var age = 0; age < year; age++)
            {
                errors[age] = back <= years.Count ? actual[age] - years[-age - years.Lag(back)] : float.NaN;
            }

            row.Add("error_of_year", 2 * LogRatio(Likeness.Deviation(errors), error));
        }
    }

    private static void WriteYearlyMeans(EarlierYears years, ref InputRow row)
    {
        const int YearsShown = 5;
        var newest = years.MeanOfYear(0);
        var later = newest;
        float sum = 0,
            changes = 0,
            count = 0;
        for (var back = 1; back < EarlierYears.MostYears; back++)
        {
            var mean = back < years.Count ? years.MeanOfYear(back) : float.NaN;
            if (back <= YearsShown)
            {
                row.Add("earlier_year", 2 * (mean - newest));
            }

            if (!float.IsNaN(mean))
            {
                sum += mean;
                changes += Math.Abs(mean - later);
                count++;
                later = mean;
            }
        }

        row.Add("mean_of_earlier_years", 2 * ((sum / count) - newest));
        row.Add("change_between_years", LogRatio(changes / count, usual: 0.3f));
        row.Add("years", MathF.Sqrt(count) - 1);
    }

    /// <summary>How young an outbreak is, and how long and how far it has grown without a break.</summary>
    private static void WriteOnset(SeriesPast past, ref InputRow row)
    {
        var values = past.Values;
        var offset = past.Scale.Offset;
        var onset = values.Length - 1;
        while (onset > 0 && !(values[onset] > offset))
        {
            onset--;
        }

        var rises = 0;
        while (rises + 1 < values.Length && values[rises] > values[rises + 1])
        {
            rises++;
        }

        // The usual offset hides the early growth of an outbreak, and this much smaller one does not.
        var small = offset / 50;
        row.Add("age_of_onset", MathF.Log(1 + onset) - 3);
        row.Add("steps_before_onset", MathF.Log(values.Length - onset) / 2);
        row.Add("rises_in_a_row", MathF.Log(1 + rises));
        row.Add("growth_in_a_row", MathF.Log((values[0] + small) / (values[rises] + small)) / 2);
        foreach (var age in (ReadOnlySpan<int>)[3, 6, 12])
        {
            var earlier = age < values.Length ? values[age] : float.NaN;
            row.Add("plain_growth", MathF.Log((values[0] + small) / (earlier + small)) / MathF.Sqrt(age));
        }
    }
}
