using Flusion.Models.Compartments;
using Flusion.Models.SingleSeries;
using Flusion.Models.Statistical;
using Flusion.Models.Transfer;

namespace Flusion.Studies.Lab;

/// <summary>The competitors of a run, under the names of the published study.</summary>
/// <param name="Members">The models, which are also the members of every ensemble.</param>
/// <param name="Ensembles">The ensembles.</param>
internal sealed record LabModels(IReadOnlyList<string> Members, IReadOnlyList<string> Ensembles)
{
    public const string Gbq = "gbq";
    public const string StudyGroup = "study";
    public const string EnsemblesGroup = "ensembles";

    private static readonly OrderedDictionary<string, Func<string[], string?, SeriesModel>> Recipes = new()
    {
        ["moving_average"] = (_, _) => new MovingAverage(),
        ["arima"] = (_, _) => new Arima(),
        ["exponential"] = (_, _) => new Exponential(),
        ["linear_regression"] = (_, _) => new LinearRegression(),
        ["bayesian_regression"] = (_, _) => new BayesianRegression(),
        ["sirh1"] = (_, _) => new Sirh1(),
        ["sirh2"] = (_, _) => new Sirh2(),
        ["sirh3"] = (_, _) => new Sirh3(),
        ["sirh4"] = (_, _) => new Sirh4(),
        ["var"] = (covariates, _) => new VectorAutoregression { Covariates = covariates },
        ["exponential_multi"] = (covariates, _) => new ExponentialMulti { Covariates = covariates },
        ["sirh_multi1"] = (_, mobility) => new SirhMulti1 { Mobility = mobility },
        ["sirh_multi2"] = (_, mobility) => new SirhMulti2 { Mobility = mobility },
        ["seir_mob"] = (_, mobility) => new SeirMobility { Mobility = mobility },
    };

    /// <summary>The study's 14 models, in the order of its Table 1.</summary>
    public static IReadOnlyList<string> Study { get; } = [.. Recipes.Keys];

    /// <summary>The models whose inputs the study thinned.</summary>
    public IEnumerable<string> Thinned => Members.Intersect(["var", "seir_mob"]);

    public bool NeedsTraining => Members.Concat(Ensembles).Any(Learns);

    /// <param name="names">What the user asked for; empty for everything that can run.</param>
    /// <param name="published">Whether everything means only what the study had.</param>
    /// <param name="canTrain">Whether there are outbreaks to train on.</param>
    public static LabModels Choose(IReadOnlyList<string> names, bool published, bool canTrain)
    {
        string[] known = [.. Study, Gbq, .. LabEnsembles.Names];
        IEnumerable<string> Expand(string name) =>
            name.ToLowerInvariant() switch
            {
                StudyGroup => Study,
                EnsemblesGroup => LabEnsembles.Names.Where(ensemble => canTrain || !Learns(ensemble)),
                _ =>
                [
                    known.FirstOrDefault(candidate => candidate.Equals(name, StringComparison.OrdinalIgnoreCase))
                        ?? throw new InputException(
                            $"\"{name}\" is not a model of the lab. Did you mean {Wording.Nearest(name, known)}?",
                            $"Choose from {Wording.List(known, known.Length)}, "
                                + $"or the groups {StudyGroup} and {EnsemblesGroup}."
                        ),
                ],
            };

        string[] everything = published || !canTrain ? [StudyGroup, EnsemblesGroup] : [StudyGroup, Gbq, EnsemblesGroup];
        var chosen = known.Intersect((names.Count > 0 ? names : everything).SelectMany(Expand)).ToList();
        if (!canTrain && chosen.Find(Learns) is { } learner)
        {
            throw new InputException(
                $"{learner} learns from other outbreaks, but the file holds only one.",
                "Give outbreaks to learn from with --train FILE."
            );
        }

        var models = new LabModels([.. chosen.Except(LabEnsembles.Names)], [.. chosen.Intersect(LabEnsembles.Names)]);
        return models.Ensembles.Count == 0 || models.Members.Count > 1
            ? models
            : throw new InputException(
                "An ensemble combines the other models of the run, and needs at least two.",
                $"Add them, as in --models {StudyGroup},{models.Ensembles[0]}."
            );
    }

    /// <summary>One of the study's models, reading whichever covariates the outbreaks have.</summary>
    public static SeriesModel Build(string name, string[] covariates, bool published) =>
        Recipes[name](covariates, covariates.FirstOrDefault(signal => signal == OutbreakGbq.MobilitySignal)) with
        {
            Published = published,
            Since = HistoryStart.FirstValue,
        };

    private static bool Learns(string name) => name == Gbq || LabEnsembles.Learnt.Contains(name);
}
