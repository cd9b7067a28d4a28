using Flusion.IO.Output;
using Flusion.Models.Pretrained;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Training;

/// <summary>Trains networks on a data folder and on simulations, and writes their weights.</summary>
internal static class TrainingRun
{
    private const int DaysPerWeek = 7;

    /// <param name="run">
    /// The configuration and its data. The targets' signals are learnt from, and those related to them.
    /// </param>
    /// <param name="through">The last day of data to learn from; all of it if null.</param>
    /// <param name="plan">How much to train.</param>
    /// <param name="path">The file to write.</param>
    public static void Write(ForecastRun run, DateOnly? through, TrainingPlan plan, string path)
    {
        var signals = SignalsOf(run, through);
        var lastDay = signals.Max(panel => panel.DateAt(panel.Length - 1));
        var seed = new Seed((ulong)run.Configuration.Options.Seed);

        // The file is opened first, so that a path that cannot be written does not waste the training.
        AtomicFile.Write(path, stream =>
        {
            var networks = NetworkTraining.Run(signals, plan, seed, run.Workers, run.Options.Log);
            stream.Write(WeightsFile.ToBytes(new TrainedWeights(networks, lastDay)));
        });
    }

    public static IReadOnlyList<SeriesPanel> SignalsOf(ForecastRun run, DateOnly? through)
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

        return panels;
    }
}
