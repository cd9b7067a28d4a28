using System.Globalization;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>Writes <c>component-models/team-model/EW02-2017-team-model.csv</c>, in FluSight's layout of bins.</summary>
internal sealed record IliBinWriter : HubWriter
{
    private static readonly string[] Header =
    [
        "Location",
        "Target",
        "Type",
        "Unit",
        "Bin_start_incl",
        "Bin_end_notincl",
        "Value",
    ];

    public static bool IsBin(string category) => EdgesOf(category) is not null;

    /// <summary>A category's unit and edges; null if it is no bin.</summary>
    public static (string Unit, string Start, string End)? EdgesOf(string category)
    {
        if (PlainText.TryDate(category, out var day))
        {
            var week = EpiCalendar.Mmwr.WeekOf(day).Week;
            return ("week", week.Text(), (week + 1).Text());
        }

        return category == SeasonalTargets.NoOnset ? ("week", category, category)
            : Bin.Parse(category) is { } bin ? ("percent", bin.Start.Text(), bin.End.Text())
            : null;
    }

    public override string PathOf(string hubFolder, ModelName model, DateOnly referenceDate)
    {
        var week = EpiCalendar.Mmwr.WeekOf(referenceDate);
        var name = string.Create(CultureInfo.InvariantCulture, $"EW{week.Week:00}-{week.Year}-{model.Id}.csv");
        return Path.Combine(hubFolder, HubLayout.IliBins.OutputFolder, model.Id, name);
    }

    protected override void WriteRound(Stream stream, IReadOnlyList<Forecast> forecasts) =>
        HubCsv.Write(stream, Header, forecasts.SelectMany(RowsOf));

    private static IEnumerable<string?[]> RowsOf(Forecast forecast)
    {
        var (task, prediction) = HubLayout.IliBins.Adapt(forecast)
            ?? throw new InputException(
                $"The layout of bins cannot hold the {forecast.Prediction.Type.Name()} forecasts of "
                    + $"\"{forecast.Task.Target}\".",
                "It has only points, and probabilities of weeks or of bins named like [1.1,1.2)."
            );
        var target = task.Horizon is { } horizon ? IliBinLayout.WeekAhead(horizon) : task.Target;
        if (prediction is not CategoryPrediction bins)
        {
            var unit = target is IliBinLayout.Onset or IliBinLayout.PeakWeek ? "week" : "percent";
            return
            [
                [task.Location.Value, target, "Point", unit, null, null, prediction.Values[0].Text()],
            ];
        }

        return bins
            .Categories.Select(category => EdgesOf(category).GetValueOrDefault())
            .Select(
                (edges, index) =>
                    new[]
                    {
                        task.Location.Value,
                        target,
                        "Bin",
                        edges.Unit,
                        edges.Start,
                        edges.End,
                        bins.Values[index].Text(),
                    }
            );
    }
}
