using Flusion.IO.Runs;

namespace Flusion.Pipeline;

/// <summary>
/// The boosters that <c>flusion forecast --save-models</c> wrote for one model. They predict the <c>target</c> column
/// of its training table, the change of the standardised value, divided by the step ahead to the power
/// <see cref="StepPower"/>.
/// </summary>
/// <remarks>
/// In the published recipe each bag has a booster for each level. In a calibrated model each bag has one for the mean,
/// and a quantile is the average of those plus what the level's booster predicts.
/// </remarks>
public sealed class SavedBoosters
{
    private readonly FittedBoosters fitted;

    private SavedBoosters(FittedBoosters fitted)
    {
        this.fitted = fitted;
        Boosters = [.. fitted.Boosters.Select(booster => new SavedBooster(booster, fitted.Features.Count))];
    }

    /// <summary>The columns of the training table that make up the vector <c>Features</c>, in order.</summary>
    public IReadOnlyList<string> Features => fitted.Features;

    /// <summary>A prediction times the step ahead to this power is the change.</summary>
    public double StepPower => fitted.StepPower;

    /// <summary>Every booster.</summary>
    public IReadOnlyList<SavedBooster> Boosters { get; }

    /// <summary>Opens a zip file from a run's folder <c>boosters/</c>.</summary>
    /// <exception cref="InputException">It is no such file.</exception>
    public static SavedBoosters Load(string path) => new(BoosterArchive.Read(path));
}
