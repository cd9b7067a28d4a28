using Flusion.Hubs;
using Flusion.Hubs.Rules;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;

namespace Flusion.Pipeline.Ensembles;

/// <summary>One round of an ensemble, as it was written.</summary>
internal sealed record EnsembleRound(DateOnly ReferenceDate, int Members, int Forecasts, string Path);

/// <summary>
/// Combines a hub's models round by round, and writes the result as one more model in the hub's layout.
/// </summary>
/// <param name="Name">
/// The ensemble's name. A model of that name is never a member, so a run can be repeated inside the hub.
/// </param>
/// <param name="Combiner">The method.</param>
internal sealed record HubEnsemble(ModelName Name, Combiner Combiner)
{
    public string? WeightsPath { get; init; }

    public WeightLearning? Learning { get; init; }

    /// <summary>The targets whose quantiles are rounded outwards.</summary>
    public IReadOnlyList<string> WholeNumberTargets { get; init; } = [];

    public HubFileFormat FileFormat { get; init; }

    public IReadOnlyList<EnsembleRound> Write(
        HubFiles files,
        ForecastFilter filter,
        string outFolder,
        Workers workers,
        IRunLog log
    )
    {
        if (FileFormat != HubFileFormat.Csv && files.Layout.Writer is not HubverseWriter)
        {
            throw new InputException(
                $"The {files.Layout.Name} layout has only CSV files.",
                "Leave out --file-format, or convert the hub first."
            );
        }

        var members = ReadMembers(files, filter, workers, log);
        var forecastsByRound = members
            .Hub.Models.SelectMany(model =>
                Usable(model, members, log).Select(forecast => (model.ModelId, Forecast: forecast))
            )
            .ToLookup(entry => entry.Forecast.Task.ReferenceDate);
        RequireTargets(members.Hub);

        var columns = new SourceColumns(files);
        var written = new List<EnsembleRound>();
        using var progress = log.Start("Combining rounds", forecastsByRound.Count);
        foreach (var round in forecastsByRound.OrderBy(round => round.Key))
        {
            var models = round
                .GroupBy(entry => entry.ModelId, entry => entry.Forecast)
                .Select(model => new ModelForecasts(model.Key, [.. model]))
                .ToList();
            var rules = files.Configuration?.FindRound(round.Key.Iso()) ?? files.Configuration?.Rounds[^1];
            var combiner = Combiner with
            {
                WeightOf = members.WeightOf,
                SampleCount = Combiner.SampleCount ?? SamplesAsked(rules),
                SampleUnitOf =
                    files.Configuration is { } hub && rules is not null ? new CompoundUnits(hub, rules).UnitOf : null,
            };
            var forecasts = combiner
                .Combine(models, workers)
                .Select(Rounded)
                .Select(files.Layout.Adapt)
                .OfType<Forecast>()
                .ToList();
            var writer =
                files.Layout.Writer is HubverseWriter
                    ? new HubverseWriter(FileFormat) { Columns = columns.For(rules, forecasts) }
                    : files.Layout.Writer;
            var paths = writer.Write(outFolder, Name, forecasts);
            written.AddRange(paths.Select(path => new EnsembleRound(round.Key, models.Count, forecasts.Count, path)));
            if (members.Learnt.Count > 0 && paths.Count > 0)
            {
                var path = Path.Combine(outFolder, "weights", $"{round.Key.Iso()}-{Name}.csv");
                WeightsFile.Write(path, members.Learnt.Where(row => row.Round == round.Key));
            }

            progress.Advance();
        }

        if (written.Count == 0)
        {
            throw new InputException(
                $"No task has {Wording.Count(Combiner.MinMembers, "member")} with a usable forecast.",
                "Lower --min-members, or choose more models."
            );
        }

        return written;
    }

    private static int? SamplesAsked(RoundDefinition? rules) =>
        rules?.ModelTasks.Select(task => task.Output(OutputType.Sample)?.Samples?.Most).Min() is { } most
            ? Math.Min(most, Combiner.MostSamples)
            : null;

    private static List<Forecast> Usable(ModelForecasts model, MemberWeights members, IRunLog log)
    {
        var isSound = model
            .Forecasts.Where(forecast => members.WeightOf(model.ModelId, forecast.Task) > 0)
            .ToLookup(forecast =>
                forecast.Prediction is CategoryPrediction { Values: var probabilities } categories
                    ? probabilities.All(probability => probability is >= 0 and <= 1 + 1e-6)
                        && (categories.Type == OutputType.Cdf || probabilities.Sum() > 0)
                    : forecast.Prediction.Values.All(double.IsFinite)
            );
        if (isSound[false].FirstOrDefault() is { Task: var first })
        {
            log.Warn(
                $"{model.ModelId}: left out {Wording.Count(isSound[false].Count(), "forecast")} with values that are "
                    + "not finite, or no probabilities. "
                    + $"The first is for \"{first.Target}\" in {first.Location}, round {first.ReferenceDate.Iso()}."
            );
        }

        return [.. isSound[true]];
    }

    private MemberWeights ReadMembers(HubFiles files, ForecastFilter filter, Workers workers, IRunLog log)
    {
        if (files.Files.Any(file => file.ModelId == Name.Id) && filter.KeepsModel(Name.Id))
        {
            log.Note($"{Name} is the ensemble itself, so it is no member.");
            filter = filter with { ExcludeModels = [.. filter.ExcludeModels, Name.Id] };
        }

        if (Learning is { } learning)
        {
            var withPast = filter with { Rounds = filter.Rounds with { From = null }, MinSubmitted = 0 };
            return MemberWeights.Learn(
                ScoredHub.Load(files, learning.Truth, withPast, baseline: null, workers, log),
                filter,
                learning,
                workers,
                log
            );
        }

        var hub = HubReader.Read(files, filter, workers, log);
        return WeightsPath is null ? MemberWeights.Equal(hub) : MemberWeights.Read(hub, WeightsPath, log);
    }

    private void RequireTargets(HubForecasts hub)
    {
        var targets = hub.Forecasts.Select(forecast => forecast.Task.Target).Distinct().ToList();
        if (WholeNumberTargets.Except(targets).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"The forecasts have no target \"{unknown}\" for --whole-numbers.",
                $"The nearest is \"{Wording.Nearest(unknown, targets)}\"."
            );
        }
    }

    private Forecast Rounded(Forecast forecast) =>
        forecast.Prediction is QuantilePrediction quantiles && WholeNumberTargets.Contains(forecast.Task.Target)
            ? forecast with
            {
                Prediction = WholeNumbers.RoundOutwards(quantiles),
            }
            : forecast;
}
