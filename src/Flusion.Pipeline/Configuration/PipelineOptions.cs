using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Features;
using Flusion.Hubs;
using Flusion.IO.Fetch;
using Flusion.IO.Surveillance;
using Flusion.IO.UserTables;
using Flusion.Models;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Configuration;

/// <summary>The content of <c>pipeline.yaml</c>.</summary>
internal sealed record PipelineOptions : ICheckedOptions
{
    /// <summary>The model that scores are divided by, where the configuration has it and no other is named.</summary>
    public const string UsualBaseline = "baseline_flat";

    [Description("Your team's name on the hub.")]
    public string Team { get; init; } = ModelName.LocalTeam;

    [Description("The model that runs unless --model names others.")]
    [RefersTo("models")]
    public string Submit { get; init; } = "flusion";

    [Description("Every random draw derives from this.")]
    [Range(0, int.MaxValue)]
    public int Seed { get; init; } = 1;

    [Description("The hub's calendar and file layout.")]
    public HubOptions Hub { get; init; } = new();

    [Description("What \"flusion fetch\" downloads. If left out, FluSight's files, or Influcast's for Italy.")]
    public FetchList? Fetch { get; init; }

    [Description("How the data folder is read.")]
    public DataOptions Data { get; init; } = new();

    [Description("How a TABLE is read, where the command line says nothing.")]
    public TableShape Table { get; init; } = new();

    [Description("The limits for a TABLE of days, weeks or months.")]
    public PeriodsOptions Periods { get; init; } = new();

    [Description("The surveillance signals, by name: which files hold each, and how it is prepared for learning.")]
    public required IReadOnlyDictionary<string, SignalOptions> Signals { get; init; }

    [Description("What to forecast, by the hub's name for it. The first is the main target: a run fails without it.")]
    public required IReadOnlyDictionary<string, ITargetOptions> Targets { get; init; }

    [Description("The warnings before submitting, values to mask and places to leave out.")]
    public ReviewOptions Review { get; init; } = new();

    [Description("Ways to put all series on one scale, by name. A model gets the first unless it names another.")]
    public IReadOnlyDictionary<string, PowerTransform> Transforms { get; init; } =
        new Dictionary<string, PowerTransform>();

    [Description("Sets of features, by name.")]
    public IReadOnlyDictionary<string, IReadOnlyList<IFeature>> Features { get; init; } =
        new Dictionary<string, IReadOnlyList<IFeature>>();

    [Description("The models, by name.")]
    public required IReadOnlyDictionary<string, IModelOptions> Models { get; init; }

    [Description("The comparisons that \"flusion ablate\" runs, by name.")]
    public IReadOnlyDictionary<string, ExperimentOptions> Experiments { get; init; } =
        new Dictionary<string, ExperimentOptions>();

    [Description("What \"flusion curves study\" compares.")]
    public CurveStudyOptions Curves { get; init; } = new();

    [Description("What \"flusion lab\" compares.")]
    public LabLineupOptions Lab { get; init; } = new();

    public WeeklyTarget MainTarget => (WeeklyTarget)Targets.Values.First();

    /// <summary>The signals that are read, and not derived from others.</summary>
    public IReadOnlyDictionary<string, SourceOptions> Sources =>
        Signals
            .Where(signal => signal.Value.Recipe.From is null)
            .ToDictionary(signal => signal.Key, signal => signal.Value.Source);

    public IEnumerable<OptionProblem> Check()
    {
        if (Targets.Values.FirstOrDefault() is not WeeklyTarget)
        {
            yield return new(
                nameof(Targets),
                "the first target is not of the type \"weekly\".",
                "Put one first: the others build on it."
            );
        }

        foreach (
            var (name, target) in Targets.Where(entry =>
                Signals.GetValueOrDefault(entry.Value.Signal)?.Recipe.IsPublished == false
            )
        )
        {
            yield return new(
                nameof(Targets),
                $"the target \"{name}\" is about \"{target.Signal}\", a derived signal.",
                "Forecast a signal that is read from files."
            );
        }
    }
}
