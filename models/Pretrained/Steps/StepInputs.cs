namespace Flusion.Models.Pretrained;

/// <summary>Writes what the decoder is told about one step ahead.</summary>
internal static class StepInputs
{
    // Errors grow with this power of the step: between noise, at 0, and a random walk, at 0.5.
    private const float ErrorGrowth = 0.35f;

    // A trend is carried on ever less, and in all for this many steps. Days get more, since they are shorter.
    private const float TrendSteps = 4;
    private const float TrendDays = 12;

    /// <param name="question">The series and the step.</param>
    /// <param name="row">The row to write, all but its outcome.</param>
    /// <param name="names">Collects the names of the components, and then those of the other inputs.</param>
    public static void Write(in StepQuestion question, StepRow row, List<string>? names = null)
    {
        var (reading, step) = (question.Reading, question.Step);
        var offset = (int)MathF.Round(reading.Years.OffsetOf(step));
        var levels = reading.Years.At(offset, asChange: false);
        var changes = reading.Years.At(offset, asChange: true);
        row.Scale = reading.Scale.StepSize * MathF.Pow(step, ErrorGrowth);
        row.Floor = MathF.Log(reading.Scale.Offset) - reading.Scale.Level;

        var components = new InputRow(row.Components, names);
        WriteComponents(question, offset, levels, row.Floor, ref components);
        var scaled = new InputRow(row.Inputs);
        foreach (var component in row.Components)
        {
            scaled.Add("", component / row.Scale);
        }

        var inputs = new InputRow(row.Inputs[StepRow.ComponentCount..], names);
        WriteTime(question, ref inputs);
        WriteYears(question, offset, levels, changes, row.Scale, ref inputs);
        row.Weight = WeightOf(question, levels.Median, row.Scale);
    }

    private static void WriteComponents(
        in StepQuestion question,
        int offset,
        YearValues levels,
        float floor,
        ref InputRow row
    )
    {
        var (own, others, years) = (question.Reading.Outlook, question.Others, question.Reading.Years);
        var position = years.OffsetOf(question.Step);
        var trendSteps = question.Panel.IsDaily ? TrendDays : TrendSteps;
        var carried = trendSteps * (1 - MathF.Exp(-question.Step / trendSteps));
        var yearsAhead = position / (float)years.PerYear;

        row.AddAsIs("usual_change", own.Usual(position) - own.Usual(0));
        row.AddAsIs("usual_detail", own.Detail(offset) - own.Detail(0));
        row.AddAsIs("median_of_years", levels.Median);
        row.AddAsIs("last_year", years.Before(offset, 1));
        row.AddAsIs("two_years_ago", years.Before(offset, 2));
        row.AddAsIs("similar_years", own.Similar(position));
        row.AddAsIs("short_adjusted_level", own.ShortAdjustedLevel);
        row.AddAsIs("medium_adjusted_level", own.MediumAdjustedLevel);
        row.AddAsIs("year_adjusted_level", own.YearAdjustedLevel);
        row.AddAsIs("short_level", own.ShortLevel);
        row.AddAsIs("long_level", own.LongLevel);
        row.AddAsIs("trend", own.Slope * carried);
        row.AddAsIs("last_change", -own.Recent[1]);
        row.AddAsIs("drift", own.Drift * (0.5f + yearsAhead));
        row.AddAsIs("towards_zero", floor * Math.Min(yearsAhead, 0.5f));
        row.AddAsIs("usual_change_of_others", others.Usual(position) - others.Usual(0));
        row.AddAsIs("usual_detail_of_others", others.Detail(offset) - others.Detail(0));
        row.AddAsIs("similar_years_of_others", others.Similar(position));
        row.AddAsIs("trend_of_others", others.Slope * carried);
        row.AddAsIs("adjusted_level_of_others", others.MediumAdjustedLevel);
    }

    private static void WriteTime(in StepQuestion question, ref InputRow row)
    {
        var (panel, step) = (question.Panel, question.Step);
        var yearsAhead = (float)(step / panel.Step.PerYear);
        row.Add("log_step", MathF.Log(step) - 1.5f);
        row.Add("inverse_step", 2f / step);
        row.Add("years_ahead", 3 * yearsAhead);
        row.Add("turn_of_year", MathF.Cos(MathF.Tau * yearsAhead));

        var days = CalendarInputs.DaysAfterChristmas(panel, question.Origin + step);
        var (sin, cos) = MathF.SinCos((float)(days * Math.Tau / SeriesPanel.DaysPerYear));
        row.Add("target_year_sine", sin);
        row.Add("target_year_cosine", cos);
        for (var week = -1; week <= 3; week++)
        {
            row.Add("target_near_christmas", CalendarInputs.Nearness(days, week));
        }

        // The factor may lag behind a change in the pattern, which the same weekday of the last weeks shows.
        var recent = question.Reading.Outlook.Recent;
        var age = 7 - (step % 7);
        var sameWeekday = recent[age] - ((recent[age - 1] + recent[age + 1]) / 2);
        row.Add("weekday_factor", MathF.Log(question.Divisor));
        row.Add("same_weekday", panel.IsDaily ? sameWeekday / question.Reading.Scale.StepSize : 0);
    }

    private static void WriteYears(
        in StepQuestion question,
        int offset,
        YearValues levels,
        YearValues changes,
        float scale,
        ref InputRow row
    )
    {
        var (own, others, years) = (question.Reading.Outlook, question.Others, question.Reading.Years);
        var usualChange = own.Usual(offset) - own.Usual(0);
        row.Add("scale", MathF.Log(scale / 0.3f));
        row.Add("has_years", levels.Count > 0);
        row.Add("years_at_target", MathF.Sqrt(levels.Count) - 1);
        row.Add("median_level", levels.Median);
        row.Add("lowest_level", (levels.Lowest - levels.Median) / scale);
        row.Add("highest_level", (levels.Highest - levels.Median) / scale);
        row.Add("spread_of_levels", MathF.Log(0.05f + (levels.Spread / scale)));
        row.Add("median_change", changes.Median / scale);
        row.Add("lowest_change", (changes.Lowest - changes.Median) / scale);
        row.Add("highest_change", (changes.Highest - changes.Median) / scale);
        row.Add("spread_of_changes", MathF.Log(0.05f + (changes.Spread / scale)));
        row.Add("three_years_ago", (years.Before(offset, 3) - levels.Median) / scale);
        row.Add("four_years_ago", (years.Before(offset, 4) - levels.Median) / scale);
        row.Add("usual_at_target", own.Usual(offset));
        row.Add("usual_slope_at_target", 2 * (own.Usual(offset + 2) - own.Usual(offset - 2)));
        row.Add("plain_usual_change", usualChange);
        row.Add("plain_highest_level", levels.Highest);
        row.Add("detail_at_target", own.Detail(offset) / scale);
        row.Add("detail_of_others_at_target", others.Detail(offset) / scale);
        row.Add("others_at_target", others.Usual(offset));
        row.Add("others_differ", 2 * (others.Usual(offset) - others.Usual(0) - usualChange) / scale);
        row.Add("similar_years_differ", (own.Similar(offset) - usualChange) / scale);
        row.Add("seasonal_forecast", (usualChange + own.MediumAdjustedLevel) / scale);
    }

    /// <summary>
    /// Forecasts are scored on the log scale and on the natural one, where an error counts as much as the values are
    /// high. The weight must not depend on the outcome, so it takes the level that the earlier years suggest.
    /// </summary>
    private static float WeightOf(in StepQuestion question, float usualLevel, float scale)
    {
        const float StepsToForget = 16;
        const float MostRelativeLevel = 4;
        var towardsUsual = Math.Min(0.8f, question.Step / StepsToForget);
        var expectedChange = float.IsNaN(usualLevel) ? 0 : towardsUsual * usualLevel;
        var level = Math.Min(MostRelativeLevel, question.Reading.RelativeLevel * MathF.Exp(expectedChange));

        // A smooth series counts nearly as much as a noisy one, although its errors are smaller.
        return (0.35f + (0.65f * level)) * MathF.Sqrt(question.Divisor) / MathF.Pow(scale + 0.05f, 0.7f);
    }
}
