using Flusion.Models.Doubts;

namespace Flusion.Pipeline.Tables;

/// <summary>A recent value of a table that the model doubted, and that the user may know to be right.</summary>
internal sealed record DoubtedValue(string Series, DateOnly Date, double Reported, double Likely)
{
    /// <summary>The worst first. A total is left out, since it is doubted only for its parts.</summary>
    public static IEnumerable<DoubtedValue> In(TableForecast forecast) =>
        DoubtCase
            .WorstFirst(forecast.Doubts.Where(doubt => doubt.IsRecent && doubt.Kind != DoubtKind.Total))
            .SelectMany(doubt =>
                doubt.Values.Select(value => new DoubtedValue(
                    doubt.Place.Value,
                    value.Date,
                    value.Reported,
                    value.Likely
                ))
            );
}
