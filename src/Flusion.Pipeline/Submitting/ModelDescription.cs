using System.ComponentModel;
using System.Reflection;
using Flusion.Hubs;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Validation;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Pipeline.Submitting;

/// <summary>What the configuration says about a model, as the answers of a hub's metadata file.</summary>
internal static class ModelDescription
{
    private const int LongestSummary = 200;

    /// <summary>
    /// Writes <c>model-metadata/team-model.yml</c>, and returns it with the keys that the user has to fill in.
    /// </summary>
    /// <param name="configuration">The models, and the team's name.</param>
    /// <param name="model">The model.</param>
    /// <param name="hubFolder">The hub whose schema lists the keys; FluSight's keys if null.</param>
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
        return (path, new MetadataTemplate(AnswersFor(configuration, name)).Write(path, hubFolder));
    }

    private static Dictionary<string, object> AnswersFor(PipelineConfiguration configuration, ModelName name)
    {
        var models = configuration
            .ModelsBehind(name.Model)
            .Select(model => (Name: model, Options: configuration.Options.Models[model]))
            .ToList();
        var members = models.FindAll(model => model.Options is not EnsembleOptions && model.Name != name.Model);
        var isEnsemble = models.Exists(model => model.Options is EnsembleOptions);
        var summary = isEnsemble
            ? $"Flusion: an ensemble of {Wording.List(members.Select(member => member.Name))}."
            : $"Flusion: {Describe(configuration.Options.Models[name.Model])}";
        return new()
        {
            ["team_abbr"] = name.Team,
            ["model_abbr"] = name.Model,
            ["model_id"] = name.Id,
            ["model_name"] = name.Model,
            ["model_version"] = ProgramVersion.Release,
            ["data_inputs"] = Wording.List(configuration.SignalsBehind(name.Model), most: 100),
            ["methods"] = summary.Length <= LongestSummary ? summary : $"{summary[..(LongestSummary - 3)]}...",
            ["methods_long"] = string.Join(' ', models.Select(model => $"{model.Name}: {Describe(model.Options)}")),
            ["ensemble_of_models"] = isEnsemble,
            ["ensemble_of_hub_models"] = false,
        };
    }

    private static string Describe(object options) =>
        options.GetType().GetCustomAttribute<DescriptionAttribute>()?.Description
        ?? $"A model of the type {options.GetType().GetCustomAttribute<OptionTypeAttribute>()?.Name}.";
}
