using Flusion.Studies.EnsembleSize;

namespace Flusion.Studies.Tests.EnsembleSize;

public class EnsembleSizeViewTests
{
    private const string Header =
        "size,individual_rank_test_wis,ensemble_rank_test_wis,"
        + "random_mean_test_wis,random_min_test_wis,random_max_test_wis\n";

    [Fact]
    public void A_study_of_ensemble_size_gives_a_line_for_each_way_to_choose_and_a_band_for_chance()
    {
        using var folder = new TempFolder();
        folder.Write("ensemble-size.csv", Header + "2,11,12,13,10,19\n");

        Assert.Equal(
            [
                ["At random", 2.0, 13.0, 10.0, 19.0],
                ["Best models", 2.0, 11.0, null, null],
                ["Best ensemble", 2.0, 12.0, null, null],
            ],
            EnsembleSizeView.In(folder.Root).Data.Rows
        );
    }

    [Fact]
    public void A_damaged_table_is_an_error_with_its_file_and_line()
    {
        using var folder = new TempFolder();
        folder.Write("ensemble-size.csv", Header + "2,11,12,13,10,19\n3,11,oops,13,10,19\n");

        Assert.Matches(
            "ensemble-size.csv, line 3.*oops",
            Assert.Throws<InputException>(() => EnsembleSizeView.In(folder.Root)).Message
        );
    }
}
