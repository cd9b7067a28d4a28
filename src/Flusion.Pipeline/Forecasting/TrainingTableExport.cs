using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Pipeline.Forecasting;

/// <summary>The rows that a boosted model learns from, for people to look at.</summary>
internal static class TrainingTableExport
{
    /// <summary>The table of a model, or of its first boosted member.</summary>
    public static ResultTable Of(ForecastRun run, Round round, string name)
    {
        var configuration = run.Configuration;
        var models = configuration.Options.Models;
        var options = configuration.FirstBoosted(name)
            ?? throw new InputException(
                $"The model \"{name}\" has no table of features.",
                "Choose a boosted one with --model: "
                    + $"{Wording.List(models.Where(model => model.Value is GbqOptions).Select(model => model.Key))}."
            );

        run = run.LeadingAsIn(round);
        var snapshot = run.SnapshotAt(round);
        var places = run.CurrentPlacesIn(snapshot);
        if (places.Failure is not null)
        {
            throw places.Failure;
        }

        var context = run.ContextOf(round);
        var table = FeatureTable.Build(configuration.Features, options.Table, snapshot, run.MainSignal, context);
        var lastHorizon = configuration.Options.MainTarget.Horizons.Max();
        var lastStep = table
            .Series.Where(series => series.Signal == run.MainSignal && places.Codes.Contains(series.Place.Code))
            .Max(series => series.Values.StepsTo(round, lastHorizon));
        return new ResultTable(
            ["signal", "place", "season", "week_end", "target", .. table.Names],
            table.TrainingRows(lastStep).Select(row => Cells(table, row))
        );
    }

    private static IReadOnlyList<object?> Cells(FeatureTable table, TableRow row)
    {
        var origin = table.Origins[row.Origin];
        return
        [
            origin.Series.Signal,
            origin.Series.Place.Code,
            origin.Season,
            origin.Date,
            table.Target(row),
            .. table.Matrix([row]).Cast<object>(),
        ];
    }
}
