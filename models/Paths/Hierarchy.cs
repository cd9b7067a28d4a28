namespace Flusion.Models.Paths;

/// <summary>
/// Decides which series are drawn as the sum of others: a table's own totals where its data add up, and the total over
/// all series if that is asked for.
/// </summary>
internal sealed class Hierarchy
{
    private static readonly LocationCode TotalCode = new("Total");

    private readonly Signal reported;
    private readonly IReadOnlyList<SeriesFacts> all;
    private readonly Func<LocationCode, bool> isForecast;
    private readonly Geography geography;
    private readonly List<SeriesFacts> series;
    private readonly List<Message> warnings = [];

    /// <param name="reported">The values so far.</param>
    /// <param name="all">Every series, with the parts that its source says it has.</param>
    /// <param name="isForecast">Whether a series has a forecast.</param>
    /// <param name="geography">The series' names.</param>
    public Hierarchy(
        Signal reported,
        IReadOnlyList<SeriesFacts> all,
        Func<LocationCode, bool> isForecast,
        Geography geography
    )
    {
        this.reported = reported;
        this.all = all;
        this.isForecast = isForecast;
        this.geography = geography;
        series = [.. all.Where(each => isForecast(each.Code)).Select(WithPartsThatAddUp)];
    }

    /// <summary>The series that get paths. Only those that are drawn as sums have parts.</summary>
    public IReadOnlyList<SeriesFacts> Series => series;

    public (LocationCode Code, TimeSeries Values)? AddedTotal { get; private set; }

    /// <summary>Why the total that was asked for is missing, or is not the sum of all series.</summary>
    public IReadOnlyList<Message> Warnings => warnings;

    /// <summary>
    /// A hub's places, with the nation as the sum of the smallest ones if it is that in a signal of counts.
    /// </summary>
    public static IReadOnlyList<SeriesFacts> OfNation(Signal reported, List<SeriesFacts> places, Geography geography)
    {
        var codes = places.ConvertAll(place => place.Code);
        var states = codes.FindAll(code => geography[code].Scale == SpatialScale.State);
        bool IsSum(SeriesFacts place) =>
            reported.Unit == SignalUnit.Count && geography[place.Code].Scale == SpatialScale.Nation;
        var withParts = places.ConvertAll(place => IsSum(place) ? place with { Parts = states } : place);
        return new Hierarchy(reported, withParts, _ => true, geography).Series;
    }

    public TimeSeries ValuesOf(LocationCode code) =>
        AddedTotal is { } total && total.Code == code ? total.Values : reported.Series[code];

    /// <summary>
    /// Adds the sum of the series that are no totals themselves, unless the table has that sum already.
    /// </summary>
    public void AddTotal(DateOnly newest)
    {
        var finest = all.Where(each => each.Parts.Count == 0 && each.Code != TotalCode).ToList();
        if (finest.Exists(each => each.Measure == Measure.Rate))
        {
            warnings.Add(new Message("total-of-rates"));
            return;
        }

        if (all.FirstOrDefault(each => each.Code == TotalCode || each.Parts.Count == finest.Count) is { } own)
        {
            if (finest.Count > 0 && !series.Exists(each => each.Code == own.Code && each.Parts.Count > 0))
            {
                warnings.Add(new Message("total-does-not-add-up", ("place", geography[own.Code])));
            }

            return;
        }

        var lacking = finest.Select(each => each.Code).Where(code => !isForecast(code)).ToList();
        if (lacking.Count > 0)
        {
            warnings.Add(new Message("total-lacks-series", ("places", lacking.ConvertAll(code => geography[code]))));
        }

        var parts = finest.FindAll(each => isForecast(each.Code));
        if (parts.Count > 0)
        {
            series.Add(SumOf(parts));
            AddedTotal = (TotalCode, SeriesTotals.Sum(parts.ConvertAll(part => reported.Series[part.Code]), newest));
        }
    }

    /// <summary>The total has a limit in each column in which all its parts have one.</summary>
    private static SeriesFacts SumOf(List<SeriesFacts> parts) =>
        new(TotalCode, parts.Max(part => part.Measure))
        {
            IsWhole = parts.TrueForAll(part => part.IsWhole),
            Parts = parts.ConvertAll(part => part.Code),
            Limits = parts[0]
                .Limits.Keys.ToDictionary(
                    column => column,
                    column => parts.Sum(part => part.Limits.GetValueOrDefault(column, double.NaN))
                ),
        };

    /// <summary>A part that is no longer forecast does no harm if the others have lately made up the total.</summary>
    private SeriesFacts WithPartsThatAddUp(SeriesFacts total)
    {
        var parts = total.Parts.Where(isForecast).ToList();
        var addsUp =
            parts.Count > 0
            && total.Measure != Measure.Rate
            && SeriesTotals.AddsUp(reported.Series[total.Code], parts.ConvertAll(part => reported.Series[part]));
        return total with { Parts = addsUp ? parts : [] };
    }
}
