using System.Globalization;
using System.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Tables;

namespace Flusion.App.Pages;

/// <summary>A small chart of one series as it was read. A gap in the values is a gap in the line.</summary>
internal sealed class SeriesChart(Screen screen, UserTable table, UserSeries series)
{
    // The drawing is stretched to its box, so these only set its precision.
    private const int Width = 1000;
    private const int Height = 200;

    private readonly double highest = series.Values.Where(double.IsFinite).DefaultIfEmpty().Max();

    public Markup Show()
    {
        var ends = table.Timeline.Ends;
        var newest = Array.FindLastIndex(series.Values, double.IsFinite);
        if (newest < 0)
        {
            var none = new Message("app-no-values");
            return screen.Html($"<figure><figcaption>{series.Name}</figcaption><p>{none}</p></figure>");
        }

        var quantity = TablePages.QuantityOf(table) with { IsPercentage = series.IsPercentage };
        var latest = new Message(
            "app-chart-newest",
            ("value", quantity.Exact(series.Values[newest])),
            ("date", ends[newest])
        );
        var top = new Message("app-chart-highest", ("value", quantity.Exact(highest)));
        var runs = Runs().ToList();
        return screen.Html(
            $"""
            <figure>
            <figcaption>{series.Name}</figcaption>
            <p class="scale">{top}</p>
            <svg viewBox="0 0 {Width} {Height}" preserveAspectRatio="none" aria-hidden="true">
            <path class="years" d="{YearStarts()}"/>
            <path class="area" d="{string.Concat(runs.Select(Area))}"/>
            <path class="line" d="{string.Concat(runs.Select(Line))}"/>
            <path class="newest" d="{Line([newest])}"/>
            </svg>
            <p class="scale"><span>{new Message("app-chart-first", ("date", ends[0]))}</span><span>{latest}</span></p>
            </figure>
            """
        );
    }

    /// <summary>The stretches of periods that have values.</summary>
    private IEnumerable<List<int>> Runs()
    {
        List<int> run = [];
        foreach (var (period, value) in series.Values.Append(double.NaN).Index())
        {
            if (double.IsFinite(value))
            {
                run.Add(period);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }
    }

    /// <summary>It ends with a stroke of no length, so that a lone value shows as a dot.</summary>
    private string Line(List<int> run)
    {
        var path = new StringBuilder("M");
        foreach (var period in run)
        {
            var share = highest > 0 ? Math.Max(0, series.Values[period]) / highest : 0;
            path.Append(CultureInfo.InvariantCulture, $" {X(period)},{(int)Math.Round(Height * (1 - share))}");
        }

        return path.Append("h0").ToString();
    }

    private string Area(List<int> run) => $"{Line(run)}V{Height.Text()}H{X(run[0]).Text()}Z";

    private string YearStarts()
    {
        var ends = table.Timeline.Ends;
        var firsts = Enumerable.Range(1, ends.Count - 1).Where(period => ends[period].Year != ends[period - 1].Year);
        return string.Concat(firsts.Select(period => $"M{X(period).Text()},0V{Height.Text()}"));
    }

    private int X(int period) => (int)Math.Round((double)Width * period / Math.Max(1, table.Timeline.Count - 1));
}
