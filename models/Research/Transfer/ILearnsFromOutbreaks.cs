namespace Flusion.Models.Research.Transfer;

/// <summary>A model that can be trained once on whole outbreaks, and then forecasts others.</summary>
internal interface ILearnsFromOutbreaks : IModelOptions
{
    /// <summary>The caller disposes of the result, if that is disposable.</summary>
    IForecaster Train(IReadOnlyList<Outbreak> outbreaks, IReadOnlyList<int> daysAhead, FitContext context);
}
