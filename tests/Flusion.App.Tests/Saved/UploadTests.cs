namespace Flusion.App.Tests.Saved;

public class UploadTests
{
    [Theory]
    [InlineData("Cases.XLSX", "export7.xlsx")]
    [InlineData("../../cases.exe", "export7.txt")]
    [InlineData("cases 20240131.csv", "export7_2024-01-31.csv")]
    [InlineData("cases 31-01-2024.csv", "export7_31-01-2024.csv")]
    [InlineData("cases 1-31-2024.csv", "export7_01-31-2024.csv")]
    [InlineData("cases 1.2.2024.csv", "export7_2024-02-01.csv")]
    [InlineData("cases 1-2-2024.csv", "export7_01-02-2024.csv")]
    public void A_stored_name_keeps_only_the_date_and_a_known_extension(string given, string stored) =>
        Assert.Equal(stored, SampleTable.Upload(given, "").FileName(7));
}
