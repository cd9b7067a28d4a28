using System.ComponentModel;
using System.Reflection;
using Flusion.Models;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Submitting;

/// <summary>How a submission is made, in words for a hub's metadata.</summary>
/// <param name="configuration">The models and targets.</param>
/// <param name="model">The model that is submitted.</param>
internal sealed class MethodsText(PipelineConfiguration configuration, string model)
{
    private const string Nowcast = "nowcast";
    private const string Pretrained = "pretrained";

    /// <summary>For each type of model, what it is and whether it is fitted to all places at once.</summary>
    private static readonly Dictionary<string, (string Words, bool IsJoint)> Types = new()
    {
        ["gbq"] = ("Gradient-boosted quantile regression, fitted to all places together.", true),
        ["quantile_ar"] = ("An autoregression with a modelled spread, fitted to all places together.", true),
        ["arx"] = ("A Bayesian autoregression whose coefficients all places share.", true),
        ["analog"] = ("Paths that continue the present season as similar earlier seasons of any place went on.", true),
        ["baseline_flat"] = ("A random walk from each place's newest value.", false),
        ["baseline_trend"] = ("The median of random walks with each place's recent changes.", false),
        ["ensemble"] = ("A combination of its members' forecasts.", false),
        [Nowcast] = ("Corrects the newest weeks for the revisions that are still to come.", false),
    };

    /// <summary>The model and its parts, and then those that only further targets and samples use.</summary>
    public IReadOnlyList<string> Models { get; } =
    [
        .. configuration
            .Options.Targets.Values.SelectMany(ModelsNamedBy)
            .Prepend(model)
            .SelectMany(configuration.ModelsBehind)
            .Distinct(),
    ];

    public bool IsEnsemble => Members.Count > 1;

    /// <summary>Null if a member is of a type for which that is not known.</summary>
    public bool? FitsPlacesJointly
    {
        get
        {
            var types = Members.Select(TypeOf).ToList();
            if (types.Exists(type => type == Pretrained || Types.GetValueOrDefault(type).IsJoint))
            {
                return true;
            }

            return types.TrueForAll(Types.ContainsKey) ? false : null;
        }
    }

    public string Summary =>
        IsEnsemble
            ? $"Flusion: an ensemble of {Wording.List(Members)}."
            : $"Flusion: {Describe(Members.FirstOrDefault(model))}";

    public string Backfill =>
        Parts.Any(part => TypeOf(part) == Nowcast)
            ? "The newest weeks are corrected for the revisions to come, which are learnt from the earlier releases "
                + "that are at hand."
            : "None: the data are used as they are reported.";

    public string Full
    {
        get
        {
            var models = Models.Select(name => $"{name}: {Describe(name)}");
            var targets = configuration.Options.Targets.SelectMany(target => Describe(target.Key, target.Value));
            const string Space =
                "Paths keep each week's quantiles. A Gaussian copula, learnt from past errors, "
                + "joins them over weeks and places.";
            return string.Join(' ', [.. models, .. targets, Space, $"Backfill: {Backfill}"]);
        }
    }

    private IEnumerable<string> Parts => configuration.ModelsBehind(model);

    /// <summary>The parts that forecast by themselves, and do not only combine or correct others.</summary>
    private List<string> Members => [.. Parts.Where(part => configuration.ModelsBehind(part).Count() == 1)];

    public static bool IsPretrained(IModelOptions options) => TypeOf(options) == Pretrained;

    private static string TypeOf(IModelOptions options) =>
        options.GetType().GetCustomAttribute<OptionTypeAttribute>()?.Name ?? "";

    private static IEnumerable<string> ModelsNamedBy(ITargetOptions target) =>
        target switch
        {
            WeeklyTarget weekly => new[] { weekly.Model }.OfType<string>().Concat(weekly.Samples?.Models ?? []),
            _ => PathsOf(target)?.Models ?? [],
        };

    private static PathOptions? PathsOf(ITargetOptions target) =>
        target switch
        {
            RateChangeTarget change => change.Paths,
            PeakTarget peak => peak.Paths,
            _ => null,
        };

    private static IEnumerable<string> Describe(string name, ITargetOptions target)
    {
        if (target is WeeklyTarget { Model: { } own })
        {
            yield return $"\"{name}\" is forecast by {own}.";
        }

        if (target is WeeklyTarget { Samples: not null })
        {
            yield return $"Samples of \"{name}\" are paths over the horizons.";
        }

        var further = target is WeeklyTarget weekly ? weekly.Samples?.Models : PathsOf(target)?.Models;
        if (further is [_, ..])
        {
            yield return $"The paths of \"{name}\" also draw on {string.Join(", or else ", further)}.";
        }
    }

    private string TypeOf(string name) => TypeOf(configuration.Options.Models[name]);

    private string Describe(string name)
    {
        var options = configuration.Options.Models[name];
        return Types.GetValueOrDefault(TypeOf(options)).Words
            ?? options.GetType().GetCustomAttribute<DescriptionAttribute>()?.Description
            ?? $"A model of the type {TypeOf(options)}.";
    }
}
