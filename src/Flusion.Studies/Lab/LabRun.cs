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
        var warnings = LabWarnings.Of(results);
        warnings.ForEach(log.Warn);
        ReportFile.Write(folder.PathTo(ReportFile.Name), LabReport.Of(results, warnings));
        return results;
    }

    private void Forecast()
    {
        var pieces = design.Jobs().ConvertAll(PieceOf);
        Executor.Distribute(folder, () => pieces, workers);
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

    private Piece PieceOf(ModelJob job) => new(job.Name, () => job.IsDone(folder), () => job.Run(folder, workers, log));

    private LabResults Evaluate()
    {
        var options = design.Options;
        var boards = design.SetsToForecast.Select(ScoreMembers).ToList();
        var training = boards.SelectMany(board => board.Tasks).Where(task => task.IsTraining).ToList();
        var ensembles = workers.Map(design.Models.Ensembles, ensemble =>
            LabEnsemble.Train(ensemble, design.Models, options.Horizons, training, workers)
        );

        var studied = boards[0];
        var heldOut = studied.Tasks.Where(task => !task.IsTraining).ToList();
        foreach (var ensemble in ensembles)
        {
            studied.Enter(ensemble.Model.Name, ensemble.Forecast(heldOut, options.Published));
        }

        return new LabResults(design, studied.Tasks, ensembles, [.. ScoreThinning(studied)]);
    }

    private Scoreboard ScoreMembers(OutbreakSet set)
    {
        var board = new Scoreboard(set, design.Options);
        var members = design.Models.Members;
        var stored = workers.Map(members, member => new ModelJob(design, set, member).Read(folder));
        foreach (var (member, forecasts) in members.Zip(stored))
        {
            board.Enter(member.Name, forecasts.Forecasts, forecasts.FailedFits);
        }

        return board;
    }

    /// <summary>As in the study, the mean is over all origins, however few their patients.</summary>
    private IEnumerable<ThinnedScore> ScoreThinning(Scoreboard studied)
    {
        var tasks = studied.Tasks.Where(task => task.Horizon == design.Options.Horizons[0]).ToList();
        foreach (var model in design.ThinnedModels)
        {
            foreach (var days in design.SamplingDays.Prepend(1))
            {
                var forecasts = new ModelJob(design, design.Studied, model, days).Read(folder).Forecasts;
                var scores = studied.Score(model.Name, forecasts);
                var wis = tasks.Where(task => scores.ContainsKey(task.Task)).Select(task => scores[task.Task].Wis);
                yield return new ThinnedScore(model.Name, days, wis.DefaultIfEmpty(double.NaN).Average());
            }
        }
    }
}
