using Flusion.Hubs;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Studies.Curves;

/// <summary>
/// Lets each method forecast the rest of a season at every prediction time, and takes the forecasts through all steps.
/// </summary>
/// <param name="run">The configuration, with the methods.</param>
/// <param name="data">The season.</param>
/// <param name="filter">Which methods, places and rounds to keep.</param>
/// <param name="options">How the forecasts will be judged.</param>
/// <param name="folder">Where the results go.</param>
internal sealed class CurveStudy(
    ForecastRun run,
    StudyData data,
    ForecastFilter filter,
    ComparisonOptions options,
    RunFolder folder
)
{
    private const string Target = "curve";

    private readonly IRunLog log = run.Options.Log;

    /// <summary>Whether the forecasts are also written, as a hub.</summary>
    public bool SavesForecasts { get; init; }

    /// <summary>Each feature's weight in the consensus.</summary>
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    /// <summary>Forecasts, judges, and writes the tables, the report and a record for each method.</summary>
    /// <exception cref="InputException">There is no method, no place or no usable round.</exception>
    public CurveFindings Run()
    {
        // A misspelt weight must not cost the whole run.
        ConsensusRanking.CheckWeights(
            Weights,
            options.Features.Count > 0 ? options.Features : ComparisonOptions.EpidemicFeatures
        );
        var methods = Methods();
        var seasons = ForecastAll(methods, Curves());
        var findings = CurveFindings.Of(seasons, options, Weights, run.Workers, log);
        var results = new CurveResults([.. seasons.Select(season => season.Observed)], data.Geography, findings)
        {
            Caveats = data.Warnings,
        };
        foreach (var warning in results.Warnings)
        {
            log.Warn(warning);
        }

        var paths = results.WriteAll(folder);
        methods.ForEach(method => Record(method, results.Warnings, paths));
        log.Note($"Wrote {Wording.List(paths.Select(Path.GetFileName))} to {folder.Root}.");
        return findings;
    }

    private void Record(string method, IReadOnlyList<string> warnings, IReadOnlyList<string> outputs)
    {
        var model = run.NameOf(method);
        var configuration = new SubmissionStore(run, folder).WriteConfiguration(model);
        var record = new RunRecord
        {
            Version = ProgramVersion.Release,
            Fingerprint = Checksum.OfText([
                ProgramVersion.Build,
                configuration,
                .. data.Inputs.Select(input => input.Sha256),
            ]),
            Seed = run.Configuration.Options.Seed,
            Configuration = configuration,
            FinalData = data.IsRevised,
            Warnings = warnings,
            Inputs = data.Inputs,
        };
        folder.Finish($"{model.Id}/curves", record, outputs);
    }

    private IReadOnlyList<ForecastSeason> ForecastAll(List<string> methods, List<SeasonCurve> curves)
    {
        var cutoffSteps = run.Configuration.Calendar.CutoffWeeks;

        // As in the paper, prediction times run from a season's second step to its last but one.
        var rounds = curves
            .SelectMany(curve =>
                Enumerable
                    .Range(1, Math.Max(0, curve.Values.Count - 2))
                    .Select(index => new Round(
                        curve.Values.DateAt(index + cutoffSteps),
                        curve.Values.DateAt(index),
                        curve.Values.StepDays
                    ))
            )
            .Where(round => filter.Rounds.Contains(round.ReferenceDate))
            .Distinct()
            .OrderBy(round => round.Cutoff)
            .ToList();
        RoundResult[] results;
        using (var progress = log.Start("Prediction times", rounds.Count))
        {
            results = run.Workers.Map(rounds, round =>
            {
                var result = Forecast(round, methods, curves);
                progress.Advance();
                return result;
            });
        }

        var leftOut = results
            .SelectMany(result => result.LeftOut)
            .GroupBy(entry => entry.Reason, entry => entry.Method)
            .Select(reason =>
                $"{Wording.List(reason.Distinct(), 3)} made no forecast in {Wording.Count(reason.Count(), "case")}: "
                + $"{reason.Key}."
            );
        foreach (var warning in results.SelectMany(result => result.Warnings).Distinct().Concat(leftOut))
        {
            log.Warn(warning);
        }

        if (results.SelectMany(result => result.Forecasts).ToList() is not [_, ..] forecasts)
        {
            throw new InputException(
                $"No method could forecast in any of the {Wording.Count(rounds.Count, "round")}.",
                "Check --from and --to. If the data have no releases from that season, add --final-data."
            );
        }

        if (
            rounds
                .Where((_, index) => results[index].Forecasts.Count == 0)
                .Select(round => round.ReferenceDate.Iso())
                .ToList()
            is [_, ..] skipped
        )
        {
            log.Warn(
                $"Skipped {Wording.Count(skipped.Count, "round")} without usable data: {Wording.List(skipped, 4)}."
            );
        }

        return ForecastSeason.Match(curves, forecasts, log);
    }

    private List<string> Methods()
    {
        var asked = run.Options.Models.Count > 0 ? run.Options.Models : run.Configuration.Options.Curves.Methods;
        var excluded = filter.ExcludeModels.Count > 0 ? run.Configuration.Choose(filter.ExcludeModels) : [];
        return asked.Except(excluded).ToList() is [_, ..] methods
            ? methods
            : throw new InputException(
                "There is no method to study.",
                "Name some with --model, or under curves: methods: in the configuration."
            );
    }

    private List<SeasonCurve> Curves()
    {
        if (data.Curves.Count == 0)
        {
            throw new InputException(
                "The data have no value in the chosen season and weeks.",
                "Check --season and --season-weeks."
            );
        }

        HashSet<LocationCode> Codes(IReadOnlyList<string> spellings) =>
            [
                .. spellings.Select(spelling =>
                    data.Geography.Find(spelling)?.Code
                    ?? throw new InputException(
                        $"There is no place \"{spelling}\".",
                        "The nearest is "
                            + $"\"{Wording.Nearest(spelling, data.Geography.Locations.Select(place => place.Name))}\"."
                    )
                ),
            ];

        var (wanted, unwanted) = (Codes(filter.Locations), Codes(filter.ExcludeLocations));
        var kept = data
            .Curves.Where(curve =>
                (wanted.Count == 0 || wanted.Contains(curve.Location)) && !unwanted.Contains(curve.Location)
            )
            .ToList();
        return kept.Count > 0
            ? kept
            : throw new InputException(
                "None of the chosen places has a value in that season.",
                "Check --locations and --exclude-locations."
            );
    }

    private RoundResult Forecast(Round round, List<string> methods, List<SeasonCurve> curves)
    {
        var result = new RoundResult([], [], []);
        var (snapshot, current) = data.Visible(round);
        var running = curves.FindAll(curve =>
            current.Contains(curve.Location)
            && curve.Values.Start <= round.Cutoff
            && round.Cutoff < curve.Values.LastObservedDate
        );
        if (running.Count == 0)
        {
            return result;
        }

        int HorizonOf(DateOnly date) => (date.DayNumber - round.ReferenceDate.DayNumber) / round.StepDays;
        var first =
            options.Mode == EvaluationMode.Calibration
                ? running.Min(curve => HorizonOf(curve.Values.Start))
                : HorizonOf(round.Cutoff) + 1;
        var last = running.Max(curve => HorizonOf(curve.Values.DateAt(curve.Values.Count - 1)));
        var request = new ForecastRequest(
            Target,
            data.Signal,
            running.ConvertAll(curve => curve.Location),
            [.. Enumerable.Range(first, last - first + 1)],
            QuantileLevelSet.Standard
        )
        {
            Paths = options.Samples,
        };
        var context = run.ContextOf(round);
        var joiner = new HubCurves(Target, round.ReferenceDate.DayNumber - round.Cutoff.DayNumber);
        foreach (var method in methods)
        {
            var made = run.Configuration.Member(method).Forecast(snapshot, request, context);
            result.Forecasts.AddRange(joiner.Of(new ModelForecasts(method, made.Forecasts)));
            result.Warnings.AddRange(made.Warnings);
            result.LeftOut.AddRange(made.LeftOut.Values.Select(reason => (method, reason)));
            if (SavesForecasts && made.Forecasts.Count > 0)
            {
                new HubverseWriter(HubFileFormat.Parquet).Write(folder.Claim(), run.NameOf(method), made.Forecasts);
            }
        }

        return result;
    }

    private sealed record RoundResult(
        List<CurveForecast> Forecasts,
        List<string> Warnings,
        List<(string Method, string Reason)> LeftOut
    );
}
