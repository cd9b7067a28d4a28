using Flusion.Features;
using Flusion.Models;
using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Transfer;
using Flusion.Pipeline.Configuration;

namespace Flusion.Studies.Lab;

/// <summary>Builds the configuration's models for a set of outbreaks, and owns those that it trains.</summary>
/// <param name="configuration">The models.</param>
/// <param name="options">The protocol.</param>
/// <param name="covariates">The covariates that the outbreaks have. A model does without the others.</param>
/// <param name="training">The outbreaks for the models that learn from other outbreaks.</param>
/// <param name="workers">The threads for that training.</param>
internal sealed class LabCatalog(
    PipelineConfiguration configuration,
    LabOptions options,
    IReadOnlyCollection<string> covariates,
    IReadOnlyList<Outbreak> training,
    Workers workers
) : IModelCatalog, IDisposable
{
    private readonly Dictionary<string, IForecaster> built = [];

    public FeatureCatalog Features => configuration.Features;

    public IForecaster Member(string name)
    {
        var seedName = configuration.Options.Lab.Names.GetValueOrDefault(name, configuration.SeedNameOf(name));
        if (!built.TryGetValue(name, out var model))
        {
            model = Build(configuration.Options.Models[name], seedName);
            built[name] = model;
        }

        return new NamedModel(name, seedName, model);
    }

    public IForecaster Doubting(IForecaster model) => configuration.Doubting(model);

    public void Dispose()
    {
        foreach (var model in built.Values.OfType<IDisposable>())
        {
            model.Dispose();
        }
    }

    private IForecaster Build(IModelOptions model, string seedName)
    {
        if (model is ILearnsFromOutbreaks learner)
        {
            return learner.Train(training, options.Horizons, new FitContext(options.RunSeed.For(seedName), workers));
        }

        if (model is SeriesModel series)
        {
            model = series.WithCovariatesAmong(covariates) with
            {
                Published = series.Published || options.Published,
                // An outbreak has no seasons.
                Since = HistoryStart.FirstValue,
            };
        }

        return model.Build(this);
    }
}
