using System.ComponentModel;
using Flusion.IO.Text;
using Flusion.Models;
using Flusion.Models.Pretrained;

namespace Flusion.Pipeline.Configuration;

[OptionType("pretrained")]
[Description("Small neural networks that have learnt how epidemics move. They forecast any series, from one value on.")]
internal sealed record PretrainedOptions : IModelOptions
{
    [Description(
        "A file that \"flusion train\" wrote, relative to the working folder. The built-in weights if left out."
    )]
    public string? Weights { get; init; }

    [Description(
        "Hide from the networks what earlier years did at this time, which misleads where seasons do not repeat."
    )]
    public bool HideEarlierYears { get; init; }

    [Description("Go on training a copy on the round's own data, and forecast with that.")]
    public TuningOptions? Tuning { get; init; }

    public IForecaster Build(IModelCatalog catalog) =>
        new PretrainedForecaster(ReadWeights(), catalog.Features)
        {
            HidesEarlierYears = HideEarlierYears,
            Tuning = Tuning,
        };

    private TrainedWeights ReadWeights()
    {
        if (Weights is null)
        {
            return WeightsFile.BuiltIn;
        }

        if (!File.Exists(Weights))
        {
            throw new InputException(new Message("weights-missing").At(new SourceLine(Weights)));
        }

        using var file = FileBytes.Read(Weights);
        return WeightsFile.Parse([.. file.Content], Weights);
    }
}
