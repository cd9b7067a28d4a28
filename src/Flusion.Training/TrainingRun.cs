using Flusion.IO.Output;
using Flusion.Models.Pretrained;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Training;

/// <summary>Trains networks on real data and on simulations, and writes their weights.</summary>
internal static class TrainingRun
{
    private const int DaysPerWeek = 7;

    // A hub's signals are few beside a folder of tables, and they are what its forecasts are about.
    private const double SignalPreference = 4;

    /// <param name="sources">The real data; at least one.</param>
    /// <param name="plan">How much to train.</param>
    /// <param name="seed">The seed of every random draw.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="log">Where progress goes.</param>
    /// <param name="path">The file to write.</param>
    public static void Write(
        IReadOnlyList<RealSource> sources,
        TrainingPlan plan,
        int seed,
        Workers workers,
        IRunLog log,
        string path
    )
    {
        var lastDay = sources.Max(source => source.Panel.DateAt(source.Panel.Length - 1));

        // The file is opened first, so that a path that cannot be written does not waste the training.
        AtomicFile.Write(path, stream =>
        {
            var networks = NetworkTraining.Run(sources, plan, new Seed((ulong)seed), workers, log);
            stream.Write(WeightsFile.ToBytes(networks, lastDay));
        });
    }

    /// <summary>The signals of a configuration's targets and those related to them, up to a day or else whole.</summary>
    public static IReadOnlyList<RealSource> SignalsOf(ForecastRun run, DateOnly? through)
    {
        var catalog = run.Configuration.Features;
        var newestRelease = run
            .Data.Signals.SelectMany(signal => signal.Releases)
            .Max(release => (DateOnly?)release.Date);
        var cutoff = through ?? newestRelease ?? throw run.NoData(run.MainSignal);
        var snapshot = run.Data.SnapshotAt(new Round(cutoff, cutoff), [], finalData: true);
        var names = run
            .Configuration.Options.Targets.Values.SelectMany(target =>
                catalog.RecipeOf(target.Signal).RelatedAndBroader.Prepend(target.Signal)
            )
            .Distinct();
        var panels = new List<SeriesPanel>();
        foreach (var name in names)
        {
            var signal = catalog.RecipeOf(name).Adjust(name, snapshot);
            var panel = signal?.Series.Count > 0 ? SeriesPanel.Of(signal) : null;
            if (panel is not { StepDays: DaysPerWeek, Length: > 1 })
            {
                run.Options.Log.Warn(
                    $"\"{name}\" has no weekly series up to {cutoff.Iso()}, so it is not learnt from."
                );
                continue;
            }

            panels.Add(panel);
            run.Options.Log.Note(
                $"{name}: {Wording.Count(panel.Series.Count, "place")}, "
                    + $"{panel.Start.Iso()} to {panel.DateAt(panel.Length - 1).Iso()}."
            );
        }

        if (panels.Count == 0)
        {
            throw new InputException(
                new SourceLine(run.Options.Data),
                $"there is no weekly series up to {cutoff.Iso()} to learn from.",
                "Check --data and --through. \"flusion data\" lists what the folder holds."
            );
        }

        return panels.ConvertAll(panel => new RealSource(panel, SignalPreference));
    }
}
