using Flusion.IO.Fetch;

namespace Flusion.IO.Tests.Fetch;

public class FetchLedgerTests
{
    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void Format_1_opens_and_an_unknown_one_only_costs_downloads(int format, bool isKnown)
    {
        using var folder = new TempFolder();
        var path = folder.Write(
            "ledger.json",
            $$"""{"format_version": {{format}}, "addresses": {"a": {"path": "a.csv", "sha256": "00", "e_tag": "t"} } }"""
        );

        Assert.Equal(isKnown ? new LedgerEntry("a.csv", "00", "t") : null, new FetchLedger(path)["a"]);
    }
}
