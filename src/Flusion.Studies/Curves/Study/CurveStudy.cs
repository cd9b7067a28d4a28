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
        var curves = Curves();
        var replay = new SeasonReplay(run, data, curves, options) { SaveTo = SavesForecasts ? folder : null };
        var seasons = ForecastSeason.Match(curves, replay.Run(methods, filter.Rounds), log);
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

    private List<string> Methods()
    {
        var asked = run.Options.Models.Count > 0 ? run.Options.Models : run.Configuration.Options.Curves.Methods;
        var excluded = filter.ExcludeModels.Count > 0 ? run.Configuration.Choose(filter.ExcludeModels) : [];
        var methods = asked.Except(excluded).ToList();
        if (methods.Count == 0)
        {
            throw new InputException(
                "There is no method to study.",
                "Name some with --model, or under curves: methods: in the configuration."
            );
        }

        return methods;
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

        var wanted = filter.Locations.Select(CodeOf).ToHashSet();
        var unwanted = filter.ExcludeLocations.Select(CodeOf).ToHashSet();
        var kept = data
            .Curves.Where(curve => wanted.Count == 0 || wanted.Contains(curve.Location))
            .Where(curve => !unwanted.Contains(curve.Location))
            .ToList();
        if (kept.Count == 0)
        {
            throw new InputException(
                "None of the chosen places has a value in that season.",
                "Check --locations and --exclude-locations."
            );
        }

        return kept;
    }

    private LocationCode CodeOf(string spelling)
    {
        if (data.Geography.Find(spelling) is not { } place)
        {
            var nearest = Wording.Nearest(spelling, data.Geography.Locations.Select(known => known.Name));
            throw new InputException($"There is no place \"{spelling}\".", $"The nearest is \"{nearest}\".");
        }

        return place.Code;
    }
}
