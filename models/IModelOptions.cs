using Flusion.Features;

namespace Flusion.Models;

/// <summary>
/// The settings of one kind of model. A record that implements this and has an <see cref="OptionTypeAttribute"/> can be
/// used under <c>models:</c> in the configuration, and as a member of any ensemble.
/// </summary>
internal interface IModelOptions
{
    IForecaster Build(IModelCatalog catalog);
}

/// <summary>The rest of the configuration, as a model may refer to it.</summary>
internal interface IModelCatalog
{
    FeatureCatalog Features { get; }

    /// <summary>The same model, made to doubt implausible values as far as the configuration allows.</summary>
    IForecaster Doubting(IForecaster model);

    /// <summary>Another named model, with its own seed, and fitted once however many models use it.</summary>
    IForecaster Member(string name);
}
