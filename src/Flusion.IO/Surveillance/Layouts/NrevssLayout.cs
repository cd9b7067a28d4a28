using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// NREVSS: the percentage of tests that were positive, from all laboratories until 2014/15 and from clinical ones
/// since.
/// </summary>
internal sealed class NrevssLayout : FluViewLayout
{
    private const string Positive = "PERCENT POSITIVE";

    public override KnownSource? Source => KnownSource.Nrevss;

    protected override string Denominator => "TOTAL SPECIMENS";

    public override bool Matches(TableHeader header) => base.Matches(header) && header.Has(Positive);

    protected override string ColumnFor(SpatialScale scale) => Positive;
}
