using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;
using Flusion.Pipeline.Reporting;

namespace Flusion.Studies.Lab;

/// <summary>Makes the forecasts that the folder lacks, then combines, scores and reports all of them.</summary>
internal sealed class LabRun(LabDesign design, RunFolder folder, Workers workers, IRunLog log)
{
    public Executor Executor { get; init; } = Executor.Local;

    public LabResults Run()
    {
        Forecast();
        var results = Evaluate();
        TableWriter.WriteCsv(folder.PathTo("scores.csv"), results.Scores());
        TableWriter.WriteCsv(folder.PathTo("ranks.csv"), results.Ranks());
        TableWriter.WriteCsv(folder.PathTo("ensemble-weights.csv"), results.Weights());
        TableWriter.WriteCsv(folder.PathTo("thinning.csv"), results.Thinned());
        var warnings = Warnings(results).ToList();
        warnings.ForEach(log.Warn);
        ReportFile.Write(folder.PathTo(ReportFile.Name), LabReport.Of(results, warnings));
        return results;
    }

    private void Forecast()
    {
        var pieces = design
            .Pieces.Select(piece => new Piece(
                piece.Name,
                () => folder.Finished(piece.Name, piece.Fingerprint) is not null,
                () => piece.Make(folder, workers)
            ))
            .ToList();
        Executor.Offer(folder, () => pieces, workers);
        var missing = pieces.FindAll(piece => !piece.IsDone());
        if (missing.Count < pieces.Count)
        {
            log.Note(
                $"Reusing {pieces.Count - missing.Count} of {Wording.Count(pieces.Count, "forecast file")} "
                    + "from an earlier run."
            );
        }

        folder.Claim();
        using var progress = log.Start("Models", missing.Count);
        foreach (var piece in missing)
        {
            piece.Run();
            progress.Advance();
        }
    }

    private LabResults Evaluate()
    {
        var members = design.Models.Members;
        var tasksBySet = design
            .Forecast.Select(set =>
                LabTask.Of(
                    set,
                    design.Options,
                    workers.Map(members, model => (model, new LabPiece(design, set, model).Read(folder)))
                )
            )
            .ToList();
        var ensembles = LabEnsembles.Train(
            design.Models,
            tasksBySet.SelectMany(tasks => tasks).Where(task => task.IsTraining),
            workers
        );
        foreach (var task in tasksBySet[0].Where(task => !task.IsTraining && task.HasAll(members)))
        {
            foreach (var ensemble in design.Models.Ensembles)
            {
                if (ensembles.Combine(ensemble, task) is { } combined)
                {
                    // Negative weights can take a blend below zero, which only the published method leaves as it is.
                    var floor = design.Options.Published ? double.NegativeInfinity : 0;
                    task.Entries[ensemble] = new LabEntry(
                        combined.WithValues([.. combined.Values.Select(value => Math.Max(floor, value))]),
                        task.Observed
                    );
                }
            }
        }

        return new LabResults(design, tasksBySet[0], ensembles, [.. Thinning()]);
    }

    /// <summary>As in the study, the mean is over all origins, however few their patients.</summary>
    private IEnumerable<ThinnedScore> Thinning() =>
        from piece in design
            .ThinnedPieces.GroupBy(piece => piece.Model)
            .SelectMany(pieces => pieces.Prepend(new LabPiece(design, design.Studied, pieces.Key)))
        let scores = LabTask
            .Of(piece.Set, design.Options, [(piece.Model, piece.Read(folder))])
            .Where(task => task.Horizon == design.Options.Horizons[0])
            .SelectMany(task => task.Entries.Values, (_, entry) => entry.Wis)
        select new ThinnedScore(piece.Model, piece.SamplingDays, scores.DefaultIfEmpty(double.NaN).Average());

    private IEnumerable<string> Warnings(LabResults results)
    {
        var scored = results.Tasks.Where(task => task.IsScored).ToList();
        if (!scored.Exists(task => !task.IsTraining))
        {
            yield return $"No origin that is held out has {design.Options.MinPatients} patients, "
                + "so there is nothing to rank. Lower --min-patients.";
        }

        if (scored.Count(task => !task.HasAll(design.Models.Members)) is > 0 and var incomplete)
        {
            var absent = design.Models.Members.Where(member =>
                scored.Exists(task => !task.Entries.ContainsKey(member))
            );
            yield return $"{Wording.Count(incomplete, "task")} had too little data for {Wording.List(absent)}. "
                + "Ranks compare models only on tasks that all of them have.";
        }

        if (design.Models.Ensembles.Intersect(LabEnsembles.Learnt).Any() && results.Ensembles.Weights.Count == 0)
        {
            yield return "The training outbreaks have no scored origin that every model forecast, "
                + "so the ensembles with learnt weights are left out.";
        }

        var failures = results
            .Tasks.SelectMany(
                task => task.Entries.Where(entry => entry.Value.FitFailed),
                (task, entry) => (Model: entry.Key, task.Outbreak.Name, task.Origin)
            )
            .Distinct()
            .CountBy(failure => failure.Model)
            .ToList();
        if (failures.Count > 0)
        {
            var counts = failures.Select(count => $"{count.Value.Text()} of {count.Key}");
            yield return $"The moving average stood in for failed fits: {Wording.List(counts, failures.Count)}.";
        }
    }
}
