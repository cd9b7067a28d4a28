using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Tables;

namespace Flusion.Pipeline.Chap;

/// <summary>
/// The samples of each place. CHAP fails as a whole if one place has none, so a place that Flusion does not forecast
/// gets a rough substitute and a warning.
/// </summary>
internal sealed class ChapDraws(TableForecast forecast, int count)
{
    private readonly UserTable table = forecast.Table;
    private readonly HashSet<LocationCode> forecastSeries = [.. forecast.Answers.Series.Select(each => each.Series)];

    private readonly ILookup<string, UserSeries> byKey = forecast.Table.Series.ToLookup(series =>
        CellText.Key(series.Name)
    );

    /// <summary>The samples for each of the periods that end on these days.</summary>
    public IReadOnlyList<double[]> Of(string location, IReadOnlyList<DateOnly> ends, IRunLog log)
    {
        var alike = byKey[CellText.Key(location)].ToList();
        var series = alike.Find(each => each.Name == location) ?? (alike is [var only] ? only : null);
        if (series is not null && forecastSeries.Contains(series.Code))
        {
            var paths = forecast.SamplesOf!(series.Code);
            return [.. ends.Select(end => paths[end]![..count])];
        }

        var own = series is null ? [] : NewestYearOf(series).ToList();
        log.Warn(
            own.Count > 0
                ? $"{location} has no forecast, so its samples are the last values that it reported."
                : $"{location} has never reported, so its samples are the last values of the other places."
        );
        var substitutes = EvenlySpread(own.Count > 0 ? own : table.Series.SelectMany(NewestYearOf));
        return [.. ends.Select(_ => substitutes)];
    }

    private IEnumerable<double> NewestYearOf(UserSeries series) =>
        series.Values.Where(double.IsFinite).TakeLast((int)((TimeStep)table.Timeline.Period).PerYear);

    private double[] EvenlySpread(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return [.. Enumerable.Range(0, count).Select(sample => sorted[(int)((sample + 0.5) * sorted.Count / count)])];
    }
}
