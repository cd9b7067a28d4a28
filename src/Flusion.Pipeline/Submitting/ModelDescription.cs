using Flusion.Hubs;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Validation;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Submitting;

/// <summary>What the configuration says about a model, as the answers of a hub's metadata file.</summary>
internal static class ModelDescription
{
    /// <summary>The limit of most hubs, which holds where no schema is at hand.</summary>
    private const int LongestSummary = 200;

    /// <summary>
    /// Writes <c>model-metadata/team-model.yml</c>, and returns it with the keys that the user has to fill in.
    /// </summary>
    /// <param name="configuration">The models, and the team's name.</param>
    /// <param name="model">The model.</param>
    /// <param name="hubFolder">The hub whose schema lists the keys; built-in keys if null.</param>
    /// <param name="outFolder">A run's folder, or a copy of the hub.</param>
    public static (string Path, IReadOnlyList<string> OpenKeys) Write(
        PipelineConfiguration configuration,
        string model,
        string? hubFolder,
        string outFolder
    )
    {
        var name = new ModelName(configuration.Options.Team, model);
        var path = Path.Combine(outFolder, HubConfiguration.MetadataFolder, $"{name.Id}.yml");
        var schema = SchemaOf(configuration.Options.Hub, hubFolder);
        var hasLongMethods = hubFolder is null || schema.Optional("properties")?.Optional("methods_long") is not null;
        var answers = AnswersFor(configuration, name, hasLongMethods);
        return (path, new MetadataTemplate(answers).Write(path, schema));
    }

    private static JsonPart SchemaOf(HubOptions hub, string? hubFolder)
    {
        if (hub.Layout == SubmissionLayout.Influcast)
        {
            return BuiltInSchemas.Influcast;
        }

        return hubFolder is null ? BuiltInSchemas.FluSight : JsonPart.Read(MetadataSchema.PathIn(hubFolder));
    }

    /// <summary>Hubs have different keys for the same question, and each schema picks its own.</summary>
    private static Dictionary<string, object> AnswersFor(
        PipelineConfiguration configuration,
        ModelName name,
        bool hasLongMethods
    )
    {
        var methods = new MethodsText(configuration, name.Model);
        var inputs = InputsText.Of(configuration, methods.Models);
        var summary = methods.Summary;
        if (summary.Length > LongestSummary)
        {
            summary = $"{summary[..(LongestSummary - 3)]}...";
        }

        var answers = new Dictionary<string, object>
        {
            ["team_abbr"] = name.Team,
            ["model_abbr"] = name.Model,
            ["model_id"] = name.Id,
            ["model_name"] = name.Model,
            ["model_version"] = ProgramVersion.Release,
            ["data_inputs"] = inputs,
            ["data_sources"] = inputs,
            ["methods"] = hasLongMethods ? new[] { summary } : [methods.Full, summary],
            ["methods_long"] = methods.Full,
            ["backfill_adjustment"] = methods.Backfill,
            ["ensemble_of_models"] = methods.IsEnsemble,
            ["ensemble_of_hub_models"] = false,
            ["long_term_forecasts"] = configuration.Options.Targets.Values.Any(target =>
                target is WeeklyTarget { Samples.ToSeasonEnd: true }
            ),
        };
        if (methods.FitsPlacesJointly is { } isJoint)
        {
            answers["local_fit_jointly"] = isJoint;
        }

        return answers;
    }
}
