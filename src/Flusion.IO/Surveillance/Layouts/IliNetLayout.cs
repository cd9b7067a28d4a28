using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// ILINet: the percentage of outpatient visits for influenza-like illness. Only groups of states have a weighted one.
/// </summary>
internal sealed class IliNetLayout : FluViewLayout
{
    private const string Weighted = "% WEIGHTED ILI";
    private const string Unweighted = "%UNWEIGHTED ILI";

    public override KnownSource? Source => KnownSource.Ilinet;

    protected override string Denominator => "TOTAL PATIENTS";

    public override bool Matches(TableHeader header) => base.Matches(header) && header.Has(Weighted, Unweighted);

    protected override string ColumnFor(SpatialScale scale) => scale == SpatialScale.State ? Unweighted : Weighted;
}
