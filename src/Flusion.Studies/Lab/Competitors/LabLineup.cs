using Flusion.Hubs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Studies.Lab;

/// <summary>The models that a configuration offers to the lab, and the choice among them.</summary>
internal sealed class LabLineup
{
    private const string StudyGroup = "study";
    private const string EnsemblesGroup = "ensembles";

    private readonly LabLineupOptions section;

    /// <summary>Those that the section <c>lab:</c> lists come first, in its order.</summary>
    private readonly List<LabModel> models;

    /// <exception cref="InputException">The section lists a model as an ensemble that is none.</exception>
    public LabLineup(PipelineConfiguration configuration)
    {
        Configuration = configuration;
        section = configuration.Options.Lab;
        string[] listed = [.. section.Study, .. section.Also, .. section.Ensembles];

        // A model that the section renames hides the one whose name it takes.
        var others = configuration.Options.Models.Keys.Where(name =>
            section.Names.ContainsKey(name) || !section.Names.Values.Contains(name)
        );
        models = [.. listed.Union(others).Select(Describe)];
        var repeated = models.CountBy(model => model.Name).FirstOrDefault(name => name.Value > 1).Key;
        if (repeated is not null)
        {
            throw new InputException(
                $"Two models have the name \"{repeated}\" in the lab.",
                "Give one of them another under lab: names: in the configuration."
            );
        }
    }

    public PipelineConfiguration Configuration { get; }

    public IReadOnlyList<LabModel> Study => Listed(section.Study);

    public bool IsThinned(LabModel model) => section.Thin.Contains(model.ConfiguredName);

    /// <param name="names">What the user asked for; empty for everything that is listed and can run.</param>
    /// <param name="published">Whether everything means only what the study had.</param>
    /// <param name="canTrain">Whether there are outbreaks to train on.</param>
    /// <exception cref="InputException">A name is unknown, or the chosen models cannot run.</exception>
    public LabModels Choose(IReadOnlyList<string> names, bool published, bool canTrain)
    {
        var asked = names.Count > 0 ? names.SelectMany(name => Expand(name, canTrain)) : Usual(published, canTrain);
        var chosen = models.Intersect(asked).ToList();
        var learner = chosen.Find(model => model.NeedsTraining);
        if (learner is not null && !canTrain)
        {
            throw new InputException(
                $"{learner.Name} learns from other outbreaks, but the file holds only one.",
                "Give outbreaks to learn from with --train FILE."
            );
        }

        var members = chosen.FindAll(model => model.Ensemble is null);
        var ensembles = chosen.FindAll(model => model.Ensemble is not null);
        if (ensembles.Count > 0 && members.Count < 2)
        {
            throw new InputException(
                "An ensemble combines the other models of the run, and needs at least two.",
                $"Add them, as in --models {StudyGroup},{ensembles[0].Name}."
            );
        }

        if (members.Count == 0)
        {
            throw new InputException(
                "There is no model to compare.",
                "Name some with --models, or use a configuration that extends the preset lab."
            );
        }

        foreach (var member in members)
        {
            // The name becomes part of a path.
            _ = new ModelName(ModelName.LocalTeam, member.Name);
        }

        return new LabModels(members, ensembles);
    }

    private LabModel Describe(string name)
    {
        var configured = Configuration.Options.Models;
        var parts = Configuration.ModelsBehind(name).Select(part => configured[part]);
        var model = new LabModel(section.Names.GetValueOrDefault(name, name), name, [.. parts]);
        if (!section.Ensembles.Contains(name))
        {
            return model;
        }

        if (configured[name] is not EnsembleOptions ensemble)
        {
            throw new InputException(
                $"\"{name}\" is listed under lab: ensembles:, but its type is not ensemble.",
                "List it under lab: also: in the configuration."
            );
        }

        return model with
        {
            Ensemble = ensemble,
        };
    }

    private List<LabModel> Listed(IEnumerable<string> names) =>
        models.FindAll(model => names.Contains(model.ConfiguredName));

    private List<LabModel> Runnable(IEnumerable<string> names, bool canTrain) =>
        Listed(names).FindAll(model => canTrain || !model.NeedsTraining);

    private List<LabModel> Usual(bool published, bool canTrain)
    {
        var further = published ? [] : section.Also;
        return Runnable([.. section.Study, .. further, .. section.Ensembles], canTrain);
    }

    private List<LabModel> Expand(string name, bool canTrain) =>
        name.ToLowerInvariant() switch
        {
            StudyGroup => Runnable(section.Study, canTrain),
            EnsemblesGroup => Runnable(section.Ensembles, canTrain),
            _ => [Find(name)],
        };

    private LabModel Find(string name)
    {
        var found = models.Find(model => model.Name == name)
            ?? models.Find(model => model.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? models.Find(model => model.ConfiguredName == name);
        if (found is null)
        {
            var known = models.ConvertAll(model => model.Name);
            throw new InputException(
                $"\"{name}\" is not a model of the lab. Did you mean {Wording.Nearest(name, known)}?",
                $"Choose from {Wording.List(known, known.Count)}, or the groups {StudyGroup} and {EnsemblesGroup}."
            );
        }

        return found;
    }
}
