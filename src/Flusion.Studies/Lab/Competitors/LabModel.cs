using Flusion.Models;
using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Transfer;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Studies.Lab;

/// <summary>A model of the configuration as a competitor in the lab.</summary>
/// <param name="Name">What the lab's options and files call it.</param>
/// <param name="ConfiguredName">Its name under <c>models:</c>.</param>
/// <param name="Parts">Its settings and those of all its members.</param>
internal sealed record LabModel(string Name, string ConfiguredName, IReadOnlyList<IModelOptions> Parts)
{
    /// <summary>Its settings if it is an ensemble of the models of the run; otherwise null.</summary>
    public EnsembleOptions? Ensemble { get; init; }

    public bool NeedsTraining => Ensemble?.Rule.Learns ?? Parts.OfType<ILearnsFromOutbreaks>().Any();

    public bool MayUseSeed => !Parts.All(part => part is SeriesModel);

    public bool Reads(IEnumerable<string> covariates) =>
        Parts.OfType<ILearnsFromOutbreaks>().Any()
            ? covariates.Any()
            : Parts.OfType<SeriesModel>().SelectMany(model => model.CovariateSignals).Intersect(covariates).Any();
}
