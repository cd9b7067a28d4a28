namespace Flusion.Models.Ensembles;

/// <summary>How members' predictions become one.</summary>
public enum CombineMethod
{
    /// <summary>The mean at each quantile level, or of each probability.</summary>
    Mean,

    /// <summary>The median at each quantile level, or of each probability.</summary>
    Median,

    /// <summary>The mixture of the members' distributions, which is wider where they disagree.</summary>
    LinearPool,
}
